package hors.syntax.text;

/** Replaces the characters in users' text that a terminal would obey, or that XML forbids. */
public final class PrintableText {
  private PrintableText() {}

  public static String of(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int type = Character.getType(c);
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (c == '\t') {
        out.append(' ');
      } else {
        boolean noCharacter = type == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
        boolean hidden = type == Character.CONTROL || noCharacter || reorders;
        out.appendCodePoint(hidden ? 0xFFFD : c);
      }
    }
    return out.toString();
  }

  /** Whether each character is printable as it is, and one cell wide. */
  public static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
