package hors.verification.counterexample;

import hors.theory.scheme.Origin;
import java.util.List;
import java.util.Optional;

/** A part of the tree that shows why it is rejected. */
public sealed interface Counterexample {
  /** A longer counterexample is cut. */
  int MAX_NODES = 10_000;

  /** Depth first, so each comes after its parent. */
  List<Node> nodes();

  /** A terminal at which the automaton fails, if one is known. */
  Optional<Rejection> rejection();

  /** A finite prefix that is rejected whatever lies below it. */
  record Finite(List<Node> nodes, Optional<Rejection> rejection) implements Counterexample {}

  /**
   * The start of a finite prefix that is too long to compute.
   *
   * @param nodes none if even the root takes too long
   */
  record Cut(List<Node> nodes, Optional<Rejection> rejection) implements Counterexample {}

  /**
   * A node of the tree.
   *
   * @param parent an index among the nodes, and -1 for the root
   * @param child counted from 1, and 0 for the root
   * @param origin the terminal that produced the node
   * @param readings exactly one if the automaton is deterministic
   */
  record Node(int parent, int child, String label, Origin origin, List<Reading> readings) {}

  /**
   * A state in which a node is read.
   *
   * @param line the transition that applies, if the state has one for the node's label
   * @param rejects whether the state rejects the node whatever its children are
   */
  record Reading(String state, Optional<Origin> line, boolean rejects) {}

  /**
   * A terminal that a state rejects whatever its children are.
   *
   * @param line the transition that is false, or nothing if the state has none for the label
   */
  record Rejection(String label, Origin origin, String state, Optional<Origin> line) {}

  default boolean complete() {
    return !(this instanceof Cut);
  }

  /** The best place to point at. It is {@link Origin#NONE} only if nothing at all is known. */
  default Origin place() {
    return rejection()
        .map(Rejection::origin)
        .orElse(nodes().isEmpty() ? Origin.NONE : nodes().get(nodes().size() - 1).origin());
  }
}
