package hors.analysis.result;

import hors.syntax.text.HyphenatedId;
import hors.theory.safety.Safety;

/** How safe a scheme is, or that a file is an automaton or invalid. */
public enum Verdict implements HyphenatedId {
  SAFE,
  /** Incrementally bound, but not safe. */
  INCREMENTALLY_BOUND,
  UNSAFE,
  AUTOMATON,
  INVALID,
  /** Memory ran out before the file was checked. */
  UNDECIDED;

  public boolean isBelow(Verdict other) {
    return compareTo(other) > 0;
  }

  /** That of a valid scheme. */
  public static Verdict of(Safety safety) {
    if (!safety.incrementallyBound()) {
      return UNSAFE;
    }
    return safety.safe() ? SAFE : INCREMENTALLY_BOUND;
  }
}
