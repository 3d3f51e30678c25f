package hors.batch;

/** Small pieces of wording. */
public final class Words {
  private Words() {}

  /** Such as {@code 1 file} and {@code 2 files}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The text with nothing left in it that a terminal would obey and not show. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int type = Character.getType(c);
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (c == '\t') {
        out.append(' ');
      } else {
        boolean hidden = type == Character.CONTROL || type == Character.SURROGATE || reorders;
        out.appendCodePoint(hidden ? 0xFFFD : c);
      }
    }
    return out.toString();
  }
}
