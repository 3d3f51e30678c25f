package hors.grammar.analysis;

import java.util.Locale;

/** What a file is. */
public enum Verdict {
  SAFE,
  /** Incrementally bound, but not safe. */
  INCREMENTALLY_BOUND,
  UNSAFE,
  AUTOMATON,
  INVALID;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
