package hors.verification;

import hors.verification.counterexample.Counterexample;

/** The model checker's answer. */
public sealed interface Decision {
  /** The automaton accepts the whole tree. */
  record Satisfied() implements Decision {}

  /** The automaton rejects the tree. */
  record Violated(Counterexample counterexample) implements Decision {}

  /** There is no answer, since this ran out. */
  enum Undecided implements Decision {
    TIME,
    MEMORY
  }
}
