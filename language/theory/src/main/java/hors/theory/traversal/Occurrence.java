package hors.theory.traversal;

import hors.theory.graph.GraphNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One visit to a node. Through its predecessors it is also the traversal that ends with it. */
public final class Occurrence {
  /** The conditions under which a stack with this occurrence on top is safe. */
  final StackSafety safety;

  private final GraphNode node;
  private final int index;
  private final @Nullable Occurrence predecessor;
  private final @Nullable Occurrence pointer;

  Occurrence(
      GraphNode node,
      @Nullable Occurrence predecessor,
      @Nullable Occurrence pointer,
      StackSafety safety) {
    this.node = node;
    this.predecessor = predecessor;
    this.pointer = pointer;
    this.safety = safety;
    index = predecessor == null ? 0 : predecessor.index + 1;
  }

  public GraphNode node() {
    return node;
  }

  /** The place in the traversal, from 0. */
  public int index() {
    return index;
  }

  /** A lambda points to its parent and a variable to its binder; the root and the rest nowhere. */
  public Optional<Occurrence> pointer() {
    return Optional.ofNullable(pointer);
  }

  /** Every occurrence from the root to this one. */
  public List<Occurrence> traversal() {
    return backwards(at -> at.predecessor);
  }

  /** Follows the pointer at a lambda. This is the path from the root of the computation tree. */
  public List<Occurrence> pView() {
    return backwards(at -> at.node.isLambda() ? at.pointer : at.predecessor);
  }

  /** Follows the pointer at a variable, and stops at {@code @} or a terminal. */
  public List<Occurrence> oView() {
    return backwards(at -> at.node.isLambda() ? at.predecessor : at.pointer);
  }

  /** Like the O-view, but goes on to the predecessor where that stops. */
  public List<Occurrence> longOView() {
    return backwards(at -> at.node.isLambda() || at.pointer == null ? at.predecessor : at.pointer);
  }

  private interface Back {
    @Nullable Occurrence from(Occurrence occurrence);
  }

  private List<Occurrence> backwards(Back back) {
    List<Occurrence> view = new ArrayList<>();
    for (Occurrence at = this; at != null; at = back.from(at)) {
      view.add(at);
    }
    Collections.reverse(view);
    return view;
  }

  @Override
  public String toString() {
    return node + "#" + index;
  }
}
