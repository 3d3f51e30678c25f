package hors.theory.property;

import java.util.Map;

/**
 * A parity condition: an infinite path is accepted if the highest priority that recurs on it is
 * even.
 *
 * @param priorities a state that is not listed has 0
 * @param missingNodes whether a state accepts a place where no node appears. One that is not listed
 *     stays there for ever, so its priority decides.
 */
public record Acceptance(Map<String, Integer> priorities, Map<String, Boolean> missingNodes) {
  public static final Acceptance EVERY_PATH = new Acceptance(Map.of());

  public Acceptance(Map<String, Integer> priorities) {
    this(priorities, Map.of());
  }

  public int priority(String state) {
    return priorities.getOrDefault(state, 0);
  }

  public boolean acceptsMissingNode(String state) {
    return missingNodes.getOrDefault(state, priority(state) % 2 == 0);
  }

  public boolean acceptsEveryPath() {
    return !missingNodes.containsValue(false)
        && priorities.values().stream().allMatch(priority -> priority % 2 == 0);
  }
}
