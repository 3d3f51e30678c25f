package hors.syntax.text;

/** Finds where an edit has changed a text. */
public final class TextDifference {
  /** Comparing blocks first is many times quicker than comparing each character. */
  private static final int BLOCK = 2_048;

  private TextDifference() {}

  /** The stretch of {@code before} outside which the two texts agree. */
  public static Span in(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int growth = after.length() - before.length();
    int start = 0;
    while (start + BLOCK <= shorter && sameBlock(before, start, after, start)) {
      start += BLOCK;
    }
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int leastEnd = start + before.length() - shorter;
    int end = before.length();
    while (end - BLOCK >= leastEnd && sameBlock(before, end - BLOCK, after, end - BLOCK + growth)) {
      end -= BLOCK;
    }
    while (end > leastEnd && before.charAt(end - 1) == after.charAt(end - 1 + growth)) {
      end--;
    }
    return new Span(start, end);
  }

  private static boolean sameBlock(String one, int from, String other, int otherFrom) {
    return one.substring(from, from + BLOCK).equals(other.substring(otherFrom, otherFrom + BLOCK));
  }
}
