package hors.api;

import hors.analysis.slow.PropertyFinding;
import java.util.List;

/**
 * The answer to whether a scheme's tree has the property in its file.
 *
 * @param result {@code satisfied}, {@code violated}, {@code undecided}, {@code invalid} or {@code
 *     no-property}
 * @param problems the violation, or the errors of an invalid file
 * @param counterexample for a violation, the top of the tree that is rejected; each node comes
 *     after its parent
 * @param complete false if the counterexample was too long to compute, and is cut
 */
public record Verification(
    String result, List<Problem> problems, List<Node> counterexample, boolean complete) {
  /**
   * A node of a counterexample, with the place of the terminal that produced it.
   *
   * @param parent an index in the counterexample, and -1 for the root
   * @param child which child of its parent it is, from 1; 0 for the root
   * @param states those in which the automaton reads it
   */
  public record Node(
      int parent, int child, String label, List<String> states, int line, int column) {}

  public boolean isSatisfied() {
    return result.equals(PropertyFinding.Result.SATISFIED.id());
  }
}
