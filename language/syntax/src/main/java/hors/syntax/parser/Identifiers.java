package hors.syntax.parser;

import java.text.Normalizer;

/** What makes an identifier, and how other names are quoted. */
public final class Identifiers {
  private static final String INDICES_AND_PRIMES = "₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹′″‴";
  private static final String HOG_SIGNS = "_\\[]*.$#";

  /** Unicode's bound for a run of marks. Sorting a longer one takes quadratic time. */
  private static final int MOST_MARKS = 30;

  private Identifiers() {}

  public static boolean isInitial(int c) {
    return Character.isLetter(c);
  }

  public static boolean isCapital(int c) {
    return c <= '~' ? isAsciiCapital(c) : Character.isUpperCase(c) || Character.isTitleCase(c);
  }

  private static boolean isAsciiCapital(int c) {
    return c >= 'A' && c <= 'Z';
  }

  /** Combining marks count, since some scripts need them, and so do printed indices and primes. */
  public static boolean isPart(int c) {
    if (c <= '~') {
      return (c >= 'a' && c <= 'z')
          || (c >= '0' && c <= '9')
          || isAsciiCapital(c)
          || c == '_'
          || c == '\'';
    }
    return Character.isLetterOrDigit(c) || INDICES_AND_PRIMES.indexOf(c) >= 0 || isMark(c);
  }

  /** The byte-order mark and the zero-width space, which part two words as a space does. */
  public static boolean isInvisibleSpace(int c) {
    return c == 0xFEFF || c == 0x200B;
  }

  /** A soft hyphen or a zero-width joiner does not end a word, since nobody could see that. */
  static boolean joins(int c, int next) {
    return (c == 0xAD || c == 0x200C || c == 0x200D || c == 0x2060) && isPart(next);
  }

  /** Whether HOG takes the name without quotes. */
  public static boolean isHogWord(String name) {
    return !name.isEmpty()
        && name.chars()
            .allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || HOG_SIGNS.indexOf(c) >= 0));
  }

  /** Whether the lexer reads the name as one word. */
  public static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      if (!isPart(c) && !(i + 1 < name.length() && joins(c, name.charAt(i + 1)))) {
        return false;
      }
    }
    return !name.isEmpty() && isInitial(name.codePointAt(0));
  }

  public static boolean isNonterminal(String name) {
    return isIdentifier(name) && isCapital(name.codePointAt(0));
  }

  /**
   * The name that a token stands for, in Unicode's composed form (NFC). To HOG {@code "a"} is not
   * {@code a}, so its quotes stay where they are not needed.
   */
  public static String unquote(String written) {
    char initial = written.isEmpty() ? ' ' : written.charAt(0);
    boolean single = initial == '\'';
    if (!single && initial != '"') {
      return normalize(written, Normalizer.Form.NFC);
    }
    String inner = written.substring(1, written.length() - 1);
    boolean kept = !single && (inner.isEmpty() || isHogWord(inner));
    return kept ? written : normalize(inner, Normalizer.Form.NFC);
  }

  /** A name in a normal form, in linear time: one with an absurd run of marks stays as it is. */
  public static String normalize(String name, Normalizer.Form form) {
    boolean ascii = true;
    int marks = 0;
    for (int i = 0;
        i < name.length() && marks <= MOST_MARKS;
        i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      ascii &= c < 128;
      marks = c >= 128 && isMark(c) ? marks + 1 : 0;
    }
    return ascii || marks > MOST_MARKS ? name : Normalizer.normalize(name, form);
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /** A terminal or a parameter as it must be written: in quotes only where they are needed. */
  public static String quoteIfNeeded(String name) {
    return isIdentifier(name) && !isCapital(name.codePointAt(0)) ? name : "'" + name + "'";
  }
}
