package hors.pictures.tree;

import hors.theory.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** A finite top of a value tree, found breadth first with a bounded amount of work. */
public final class Unfolding {
  /** The nodes that one {@link UnfoldLimits} governs. */
  private static final class Region {
    final long steps;
    int nodesLeft;

    Region(UnfoldLimits limits) {
      steps = limits.steps();
      nodesLeft = limits.nodes();
    }
  }

  private record Open(UnfoldedNode node, Tree tree, int depth, Region region) {}

  private final UnfoldedNode root = new UnfoldedNode(null);
  private long stepsLeft;
  private boolean outOfNodes;
  private boolean outOfSteps;

  /**
   * Unfolds a tree as far as {@code limits} says.
   *
   * @param below other limits, each of which holds from its {@link UnfoldedNode#path} down
   * @param allSteps after about this many steps in all, the rest stays folded
   */
  public Unfolding(Tree tree, UnfoldLimits limits, Map<String, UnfoldLimits> below, long allSteps) {
    stepsLeft = allSteps;
    Deque<Open> queue = new ArrayDeque<>();
    queue.add(new Open(root, tree, limits.depth(), new Region(limits)));
    while (!queue.isEmpty()) {
      Open open = queue.remove();
      UnfoldLimits own = below.isEmpty() ? null : below.get(open.node.path());
      visit(
          own == null ? open : new Open(open.node, open.tree, own.depth(), new Region(own)), queue);
    }
  }

  private void visit(Open open, Deque<Open> queue) {
    if (open.depth <= 0) {
      return;
    }
    if (open.region.nodesLeft <= 0 || stepsLeft <= 0) {
      outOfNodes |= open.region.nodesLeft <= 0;
      outOfSteps |= stepsLeft <= 0;
      return;
    }
    Tree.Outcome outcome = search(open.tree, open.region.steps);
    open.node.settle(outcome, open.region.steps);
    if (outcome instanceof Tree.Node found) {
      open.region.nodesLeft -= found.children().size();
      for (Tree child : found.children()) {
        queue.add(new Open(new UnfoldedNode(open.node), child, open.depth - 1, open.region));
      }
    }
  }

  /** Tries budgets that rise fourfold, to estimate the steps used, which a tree does not report. */
  private Tree.Outcome search(Tree tree, long steps) {
    Tree.Outcome outcome = steps > 1000 ? search(tree, steps / 4) : Tree.Missing.OUT_OF_STEPS;
    if (outcome == Tree.Missing.OUT_OF_STEPS) {
      outcome = tree.unfold(steps);
      stepsLeft -= outcome == Tree.Missing.OUT_OF_STEPS ? steps : 0;
    }
    return outcome;
  }

  public UnfoldedNode root() {
    return root;
  }

  /** Whether a place within the depth stayed folded because there were too many nodes. */
  public boolean isOutOfNodes() {
    return outOfNodes;
  }

  /** Whether one stayed folded because all the steps were spent. */
  public boolean isOutOfSteps() {
    return outOfSteps;
  }
}
