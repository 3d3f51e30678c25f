package hors.theory.tree;

import hors.theory.scheme.Origin;
import java.util.List;
import java.util.function.UnaryOperator;

/** A tree that is computed on demand. It may be infinite, and a node may never appear. */
public interface Tree {
  /** The step budget for one node where the user gives none. */
  int DEFAULT_STEPS = 1_000_000;

  /** Computes the root with at most {@code steps} steps. Each call starts afresh. */
  Outcome unfold(long steps);

  /** This tree with other names for its labels. */
  default Tree relabelled(UnaryOperator<String> labels) {
    return steps -> {
      Outcome outcome = unfold(steps);
      return outcome instanceof Node node
          ? new Node(
              labels.apply(node.label),
              node.children.stream().map(child -> child.relabelled(labels)).toList(),
              node.origin)
          : outcome;
    };
  }

  /** The result of the search for a node. */
  sealed interface Outcome {}

  /**
   * A node.
   *
   * @param origin the terminal or transition that produced it
   */
  record Node(String label, List<Tree> children, Origin origin) implements Outcome {}

  /** No node, either for certain or so far. */
  enum Missing implements Outcome {
    /** The computation is stuck, and more steps would not help. */
    BOTTOM,
    OUT_OF_STEPS
  }
}
