package hors.theory.tree;

import hors.theory.support.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tree of a construction's result, in which a loop is told from a slow node. No fixed budget
 * can do that, since a right automaton may take exponentially more steps than its scheme. So a node
 * that does not come is timed in a reference: a tree that is known to be right, and whose steps are
 * within a constant factor of the result's, or more. If the result takes far longer than that, the
 * node counts as {@link Tree.Missing#BOTTOM}.
 */
public final class PacedTree implements Tree {
  /** The result may take this many steps for each of the reference's, and {@link #GRACE} more. */
  private static final long SLOWDOWN = 100;

  private static final long GRACE = 200_000;

  /** The steps of the reference for one node, and for all nodes together. */
  private static final long NODE_STEPS = 32_768;

  private static final long TOTAL_STEPS = 2_000_000;

  private final Tree result;
  private final Supplier<? extends @Nullable Tree> findReference;
  private final Budget budget;

  /** The reference is only unfolded once a node is late, so right results seldom pay for it. */
  private @Nullable Outcome expected;

  private long expectedSteps;

  private PacedTree(Tree result, Supplier<? extends @Nullable Tree> findReference, Budget budget) {
    this.result = result;
    this.findReference = findReference;
    this.budget = budget;
  }

  /** For use by one thread, and for one comparison. */
  public static Tree of(Tree result, Supplier<Tree> reference) {
    return new PacedTree(result, reference, new Budget(TOTAL_STEPS));
  }

  @Override
  public Outcome unfold(long steps) {
    Outcome outcome = result.unfold(steps);
    if (outcome == Missing.OUT_OF_STEPS && expected() instanceof Node) {
      outcome = result.unfold(SLOWDOWN * expectedSteps + GRACE);
      if (outcome == Missing.OUT_OF_STEPS) {
        return Missing.BOTTOM;
      }
    }
    if (!(outcome instanceof Node node)) {
      return outcome;
    }
    List<Tree> children = new ArrayList<>();
    for (Tree child : node.children()) {
      int index = children.size();
      children.add(new PacedTree(child, () -> expectedChild(index), budget));
    }
    return new Node(node.label(), children, node.origin());
  }

  private @Nullable Tree expectedChild(int index) {
    return expected() instanceof Node node && index < node.children().size()
        ? node.children().get(index)
        : null;
  }

  private Outcome expected() {
    if (expected == null) {
      expected = timeReference();
    }
    return expected;
  }

  private Outcome timeReference() {
    Outcome outcome = Missing.OUT_OF_STEPS;
    try {
      Tree reference = findReference.get();
      for (long steps = 512;
          reference != null && outcome == Missing.OUT_OF_STEPS && steps <= NODE_STEPS;
          steps *= 4) {
        budget.spend(steps);
        expectedSteps = steps;
        outcome = reference.unfold(steps);
      }
    } catch (Budget.Exceeded e) {
      // Nothing is known of this node, so it stays undecided.
      return Missing.OUT_OF_STEPS;
    }
    return outcome;
  }
}
