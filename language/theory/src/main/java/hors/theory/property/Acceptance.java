package hors.theory.property;

import java.util.Map;

/**
 * A parity condition: an infinite path is accepted if the highest priority that recurs on it is
 * even. At a place where no node appears, the state stays for ever.
 *
 * @param priorities a state that is not listed has 0
 */
public record Acceptance(Map<String, Integer> priorities) {
  public static final Acceptance EVERY_PATH = new Acceptance(Map.of());

  public boolean acceptsEveryPath() {
    return priorities.values().stream().allMatch(priority -> priority % 2 == 0);
  }
}
