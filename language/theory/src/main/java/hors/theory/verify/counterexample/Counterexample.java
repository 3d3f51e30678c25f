package hors.theory.verify.counterexample;

import hors.theory.scheme.Origin;
import java.util.List;
import java.util.Optional;

/**
 * A finite prefix of the tree that is rejected whatever lies below it.
 *
 * @param nodes depth first, so each comes after its parent; none if even the root takes too long
 * @param complete false if the prefix was cut, and is only the start of a rejected one
 * @param rejection the first node that rejects; for a cut prefix, a terminal that it leads to, if
 *     that could be found
 */
public record Counterexample(List<Node> nodes, boolean complete, Optional<Rejection> rejection) {
  /** A longer counterexample is cut. */
  public static final int MAX_NODES = 10_000;

  /**
   * A node of the prefix.
   *
   * @param parent an index among the nodes, and -1 for the root
   * @param child counted from 1, and 0 for the root
   * @param origin the terminal that produced the node
   * @param readings exactly one if the automaton is deterministic
   */
  public record Node(int parent, int child, String label, Origin origin, List<Reading> readings) {}

  /**
   * A state in which a node is read.
   *
   * @param line the transition that applies, if the state has one for the node's label
   * @param rejects whether the state rejects the node whatever its children are
   */
  public record Reading(String state, Optional<Origin> line, boolean rejects) {}

  /**
   * A terminal that a state rejects whatever its children are.
   *
   * @param line the transition that is false, or nothing if the state has none for the label
   */
  public record Rejection(String label, Origin origin, String state, Optional<Origin> line) {}

  /** The best place to point at. It is {@link Origin#NONE} only if nothing at all is known. */
  public Origin place() {
    if (rejection.isPresent()) {
      return rejection.get().origin();
    }
    return nodes.isEmpty() ? Origin.NONE : nodes.get(nodes.size() - 1).origin();
  }
}
