package hors.verification;

import hors.theory.property.Formula;
import hors.verification.counterexample.Counterexample;
import hors.verification.temporal.StateMeaning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The model checker's answer. */
public sealed interface Decision {
  /** The automaton accepts the whole tree. */
  record Satisfied() implements Decision {}

  /**
   * The automaton rejects the tree.
   *
   * @param meanings for a formula, what the states in the counterexample stand for
   */
  record Violated(Counterexample counterexample, Map<String, StateMeaning> meanings)
      implements Decision {
    /** The parts of the formula that fail from a node on. */
    public List<Formula> owedAt(Counterexample.Node node) {
      return node.readings().stream()
          .map(reading -> meanings.get(reading.state()))
          .flatMap(
              meaning ->
                  meaning instanceof StateMeaning.OnEveryPath every
                      ? every.owed().stream()
                      : Stream.empty())
          .distinct()
          .toList();
    }
  }

  /** There is no answer, since this ran out. */
  enum Undecided implements Decision {
    TIME,
    MEMORY,
    /** Time, after an engine had been stopped for lack of memory. */
    TIME_AND_MEMORY,
    /** The scheme that stands for an automaton would be past the size limit. */
    SIZE
  }
}
