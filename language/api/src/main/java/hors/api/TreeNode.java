package hors.api;

import hors.theory.support.DeepStack;
import hors.theory.tree.Tree;
import java.util.Optional;

/** A node of a tree that may be infinite. Its children are computed when they are asked for. */
public final class TreeNode {
  private final Tree.Node node;
  private final long steps;

  private TreeNode(Tree.Node node, long steps) {
    this.node = node;
    this.steps = steps;
  }

  static Optional<TreeNode> rootOf(Tree tree, long steps) {
    return DeepStack.call(() -> tree.unfold(steps)) instanceof Tree.Node node
        ? Optional.of(new TreeNode(node, steps))
        : Optional.empty();
  }

  /** The terminal's name, without quotes. */
  public String label() {
    return node.label();
  }

  public int arity() {
    return node.children().size();
  }

  /** The child at an index from 0, or nothing if no node appears there within the step budget. */
  public Optional<TreeNode> child(int index) {
    return rootOf(node.children().get(index), steps);
  }
}
