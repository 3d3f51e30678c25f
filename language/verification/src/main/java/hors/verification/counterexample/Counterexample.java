package hors.verification.counterexample;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import java.util.List;
import java.util.Optional;

/** A part of the tree that shows why it is rejected. */
public sealed interface Counterexample {
  /** A longer counterexample is cut. */
  int MAX_NODES = 10_000;

  String NO_NODE = "_bottom";

  /** For a rejection of which no node could be found. */
  static Counterexample notFound() {
    return new Cut(List.of(), Optional.empty());
  }

  /** Depth first, so each comes after its parent. */
  List<Node> nodes();

  /** A terminal at which the automaton fails, if one is known. */
  default Optional<Rejection> rejection() {
    return Optional.empty();
  }

  /** A finite prefix that is rejected whatever lies below it. */
  record Finite(List<Node> nodes, Optional<Rejection> rejection) implements Counterexample {}

  /**
   * The start of a finite prefix that is too long to compute.
   *
   * @param nodes none if even the root takes too long
   */
  record Cut(List<Node> nodes, Optional<Rejection> rejection) implements Counterexample {}

  /** A path whose last node repeats the one at the index {@code loopsTo}, and so on for ever. */
  record Loop(List<Node> nodes, int loopsTo) implements Counterexample {}

  /**
   * The top of an infinite counterexample that is not known to repeat.
   *
   * @param rules those that recur in it
   */
  record Infinite(List<Node> nodes, List<String> rules) implements Counterexample {}

  /**
   * The rules that rewriting unfolds between a node's parent and the node.
   *
   * @param kept in order; of a long run, the first and the last {@link #AT_EACH_END}
   * @param use where the node's terminal was used, if it came there as a parameter
   */
  record Calls(List<Term.Nonterminal> kept, long omitted, Origin use) {
    public static final int AT_EACH_END = 25;
  }

  /**
   * A node of the tree.
   *
   * @param parent an index among the nodes, and -1 for the root
   * @param child counted from 1, and 0 for the root
   * @param label {@link #NO_NODE} for a place where no node ever appears
   * @param origin the terminal that produced the node; for no node, the last call that is kept
   * @param readings exactly one if the automaton is deterministic
   * @param failedSearches the states that look for a path from here, and find none
   */
  record Node(
      int parent,
      int child,
      String label,
      Origin origin,
      List<Reading> readings,
      List<String> failedSearches,
      Calls calls) {
    public boolean isMissing() {
      return label.equals(NO_NODE)
          && readings.stream().allMatch(each -> each.rejects && each.line.isEmpty());
    }
  }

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
    return this instanceof Finite || this instanceof Loop;
  }
}
