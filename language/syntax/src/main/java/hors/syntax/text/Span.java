package hors.syntax.text;

import java.util.Arrays;

/** A stretch of text, in UTF-16 units from the start of the file. The end is exclusive. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  /** Whether a cursor at {@code offset} is in this span or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }

  public Span movedBy(int shift) {
    return new Span(start + shift, end + shift);
  }

  /** The index of the last of the rising starts that is at or before the offset, or -1. */
  public static int lastStartUpTo(int[] starts, int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index : -index - 2;
  }
}
