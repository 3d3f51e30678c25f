package hors.syntax.parser;

/** What makes an identifier, and how other names are quoted. */
public final class Identifiers {
  private Identifiers() {}

  public static boolean isInitial(int c) {
    return Character.isLetter(c);
  }

  public static boolean isCapital(int c) {
    return Character.isUpperCase(c) || Character.isTitleCase(c);
  }

  /** Combining marks count, since some scripts cannot do without them. */
  public static boolean isPart(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '\''
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  public static boolean isIdentifier(String name) {
    return !name.isEmpty()
        && isInitial(name.codePointAt(0))
        && name.codePoints().allMatch(Identifiers::isPart);
  }

  public static boolean isNonterminal(String name) {
    return isIdentifier(name) && isCapital(name.codePointAt(0));
  }

  /** The name that a token stands for. */
  public static String unquote(String written) {
    return written.startsWith("'") ? written.substring(1, written.length() - 1) : written;
  }

  /** A terminal or a parameter as it must be written: in quotes only where they are needed. */
  public static String quoteIfNeeded(String name) {
    return isIdentifier(name) && !isCapital(name.codePointAt(0)) ? name : "'" + name + "'";
  }
}
