package hors.pictures.tree;

import hors.pictures.LabelText;
import hors.theory.scheme.Origin;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in the unfolded part of a value tree. */
public final class UnfoldedNode {
  /** What is known of the place. */
  public enum State {
    NODE,
    /** It has not been looked at. */
    FOLDED,
    BOTTOM,
    OUT_OF_STEPS
  }

  private final @Nullable UnfoldedNode parent;
  private final int index;
  private final List<UnfoldedNode> children = new ArrayList<>(0);
  private State state = State.FOLDED;
  private String label = "";
  private Origin origin = Origin.NONE;
  private long steps;
  private @Nullable String path;

  /** The root, or a new last child of {@code parent}. */
  UnfoldedNode(@Nullable UnfoldedNode parent) {
    this.parent = parent;
    if (parent != null) {
      parent.children.add(this);
      steps = parent.steps;
    }
    index = parent == null ? 0 : parent.children.size();
  }

  void settle(Tree.Outcome outcome, long budget) {
    steps = budget;
    if (outcome instanceof Tree.Node node) {
      state = State.NODE;
      label = node.label();
      origin = node.origin();
    } else {
      state = outcome == Tree.Missing.BOTTOM ? State.BOTTOM : State.OUT_OF_STEPS;
    }
  }

  public State state() {
    return state;
  }

  /** The terminal of a node. */
  String label() {
    return label;
  }

  /** The terminal or transition that produced a node. */
  public Origin origin() {
    return origin;
  }

  public List<UnfoldedNode> children() {
    return Collections.unmodifiableList(children);
  }

  /** The budget that it had; while it is folded, that of its parent. */
  public long steps() {
    return steps;
  }

  /** Such as {@code 2.1}; empty for the root. */
  public String path() {
    if (path == null) {
      String above = parent == null ? "" : parent.path();
      path = parent == null ? "" : (above.isEmpty() ? "" : above + ".") + index;
    }
    return path;
  }

  /** Why a place that was looked at has no node. */
  String lack() {
    return state == State.BOTTOM
        ? "no node: the computation is stuck"
        : "no node within " + LabelText.count(steps, "step");
  }
}
