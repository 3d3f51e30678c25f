package hors.analysis.slow;

import hors.syntax.text.HyphenatedId;
import hors.syntax.text.Span;
import hors.verification.Decision;
import java.util.List;
import java.util.Optional;

/**
 * Whether the finite trees of a file hold any number of counted terminals.
 *
 * @param reason a clause that can follow the result
 * @param ofRewrite whether the answer was proved of a safe rewrite of the file's scheme
 * @param cycle why it is infinite
 * @param shortage what ran out, if it is undecided
 */
public record FinitenessFinding(
    Result result,
    String reason,
    boolean ofRewrite,
    List<CycleRule> cycle,
    Optional<Decision.Undecided> shortage) {
  /** The answers, in the order in which a summary lists them. */
  public enum Result implements HyphenatedId {
    FINITE,
    INFINITE,
    UNKNOWN,
    UNDECIDED,
    INVALID
  }

  /**
   * A rule of a growing cycle.
   *
   * @param span none if a rewrite made the rule up
   * @param next the rule that it uses
   */
  public record CycleRule(String name, Optional<Span> span, String next, boolean grows) {
    public String message() {
      String used = next.equals(name) ? "itself" : "`" + next + "`";
      return "`" + name + "` uses " + used + (grows ? ", and adds to the count" : "");
    }
  }
}
