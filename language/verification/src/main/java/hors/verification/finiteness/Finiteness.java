package hors.verification.finiteness;

import hors.theory.scheme.Rule;
import hors.verification.Decision;
import java.util.List;

/** Whether there is a bound on the counted terminals in the finite trees of a scheme. */
public sealed interface Finiteness {
  /**
   * There is a bound.
   *
   * @param ofRewrite whether the safe scheme that proves it is a rewrite of the given one
   */
  record Finite(boolean ofRewrite, boolean hasFiniteTree) implements Finiteness {}

  /**
   * There is no bound.
   *
   * @param cycle each rule uses the next, and the last the first; the first step grows
   * @param ofRewrite whether those are rules of the safe rewrite
   */
  record Infinite(List<Step> cycle, boolean ofRewrite) implements Finiteness {}

  /** A rule of a cycle, and whether it adds to the count on its way to the next. */
  record Step(Rule rule, boolean grows) {}

  /**
   * No growing cycle was found, but that proves nothing, since the scheme is unsafe and stays so.
   */
  enum Unknown implements Finiteness {
    NO_REPAIR_FOUND,
    TOO_LARGE_TO_REPAIR
  }

  /** Something ran out. */
  record Undecided(Decision.Undecided shortage) implements Finiteness {}
}
