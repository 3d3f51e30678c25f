package hors.theory.traversal;

import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The search for the first step at which {@code collapse} and the pop that simulates it differ.
 *
 * @param found that step; no branch has one after fewer steps
 * @param exhausted whether every branch ended, so that there is no such step at all
 */
public record CollapseSearch(Optional<Step> found, boolean exhausted) {
  /** Enough for the textbook examples, and small enough for the steps to fit in memory. */
  public static final int DEFAULT_STEPS = 500_000;

  /** Looks at up to {@code budget} steps from {@code start} on, along all branches in turn. */
  public static CollapseSearch from(Step start, int budget) {
    Deque<Step> open = new ArrayDeque<>(List.of(start));
    for (int made = 1; !open.isEmpty(); ) {
      Cancellation.check();
      Step step = open.remove();
      if (step.collapse().filter(Step.Collapse::differsFromPop).isPresent()) {
        return new CollapseSearch(Optional.of(step), false);
      }
      List<Step> successors = step.successors();
      made += successors.size();
      if (made > budget) {
        return new CollapseSearch(Optional.empty(), false);
      }
      open.addAll(successors);
    }
    return new CollapseSearch(Optional.empty(), true);
  }
}
