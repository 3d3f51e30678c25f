package hors.api;

import java.util.List;

/**
 * Whether the finite trees of a file hold any number of counted terminals.
 *
 * @param result {@code finite}, {@code infinite}, {@code unknown}, {@code undecided} or {@code
 *     invalid}
 * @param message the reason, for people
 * @param rewritten whether the answer was proved of a safe rewrite of the file's scheme
 * @param cycle for {@code infinite}, rules of which each uses the next, and the last the first
 */
public record FinitenessResult(String result, String message, boolean rewritten, List<Step> cycle) {
  /**
   * A rule of a cycle. Line and column are 0 for one that a rewrite made up.
   *
   * @param grows whether it adds to the count
   */
  public record Step(String rule, int line, int column, boolean grows) {}
}
