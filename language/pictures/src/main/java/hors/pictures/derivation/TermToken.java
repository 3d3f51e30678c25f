package hors.pictures.derivation;

import hors.theory.scheme.Origin;
import java.util.OptionalInt;

/**
 * A word or a sign of a term on show.
 *
 * @param spaced whether a space comes before it
 * @param marked whether it is part of the redex that is rewritten next
 * @param redex the index of the redex that it heads, if it heads one
 */
public record TermToken(
    String text, Kind kind, boolean spaced, boolean marked, OptionalInt redex, Origin origin) {
  /** What decides its colour and its typeface. */
  public enum Kind {
    TERMINAL,
    NONTERMINAL,
    VARIABLE,
    KEYWORD,
    ARROW,
    /** A bracket, a comma or a number. */
    SIGN,
    /** It stands for what there is no room for. */
    ELLIPSIS
  }

  static TermToken ellipsis() {
    return new TermToken("…", Kind.ELLIPSIS, true, false, OptionalInt.empty(), Origin.NONE);
  }
}
