package hors.verification;

import hors.verification.temporal.StateMeaning;
import java.util.Map;
import hors.verification.counterexample.Counterexample;

/** The model checker's answer. */
public sealed interface Decision {
  /** The automaton accepts the whole tree. */
  record Satisfied() implements Decision {}

  /**
   * The automaton rejects the tree.
   *
   * @param meanings for a formula, what the states in the counterexample stand for
   */
  record Violated(Counterexample counterexample, Map<String, StateMeaning> meanings) implements Decision {}

  /** There is no answer, since this ran out. */
  enum Undecided implements Decision {
    TIME,
    MEMORY,
    /** Time, after an engine had been stopped for lack of memory. */
    TIME_AND_MEMORY
  }
}
