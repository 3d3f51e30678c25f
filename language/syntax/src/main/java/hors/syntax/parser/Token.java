package hors.syntax.parser;

import hors.syntax.text.Span;

/**
 * A token other than white space, with its place in the text that was scanned.
 *
 * @param text as it is written, except that {@link PrintedSigns} get their plain spelling
 */
public record Token(Kind kind, int start, int end, String text) {
  /** The kinds that all the grammars share. */
  public enum Kind {
    /** An identifier with a capital initial. */
    UPPER,
    /** Any other identifier. */
    LOWER,
    QUOTED,
    NUMBER,
    /** A word or a sign of the grammar. */
    KEYWORD,
    /** A keyword that only a temporal formula may hold. */
    OPERATOR,
    COMMENT,
    /** What belongs to no token, or a comment or quote that is not closed. */
    BAD
  }

  public Token {
    text = kind == Kind.KEYWORD ? PrintedSigns.plain(text) : text;
  }

  public boolean is(String keyword) {
    return (kind == Kind.KEYWORD || kind == Kind.OPERATOR) && text.equals(keyword);
  }

  /** Whether it has no meaning outside a temporal formula. */
  public boolean isStray() {
    return kind == Kind.BAD || kind == Kind.OPERATOR;
  }

  public boolean isArrow() {
    return is("->") || is("=") || is("→");
  }

  /** Whether it can name a parameter or a terminal. */
  public boolean isName() {
    return kind == Kind.LOWER || kind == Kind.QUOTED;
  }

  public Span span() {
    return new Span(start, end);
  }
}
