package hors.syntax.text;

/** Replaces the characters in users' text that a terminal would obey, or that XML forbids. */
public final class PrintableText {
  private PrintableText() {}

  public static String of(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      out.appendCodePoint(of(text.codePointAt(i)));
    }
    return out.toString();
  }

  /** The character that is printed for this one. */
  public static int of(int c) {
    int type = Character.getType(c);
    boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean noCharacter = type == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    return c == '\t' ? ' ' : type == Character.CONTROL || noCharacter || reorders ? 0xFFFD : c;
  }
}
