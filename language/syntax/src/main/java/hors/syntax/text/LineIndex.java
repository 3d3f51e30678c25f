package hors.syntax.text;

import java.util.Arrays;

/**
 * Lines and columns of a text, both from 0, with columns in UTF-16 units. LF, CRLF and CR all end a
 * line.
 */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  public LineIndex(String text) {
    this.text = text;
    int[] found = new int[64];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = i + 1;
      }
    }
    starts = Arrays.copyOf(found, count);
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  public int line(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index : -index - 2;
  }

  public int column(int offset) {
    return offset - starts[line(offset)];
  }

  /** A line without its line end. */
  public Span lineSpan(int line) {
    int end = line + 1 < starts.length ? starts[line + 1] : text.length();
    while (end > starts[line] && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return new Span(starts[line], end);
  }

  /** The offset of a position, or of the nearest one that exists. */
  public int offset(int line, int column) {
    if (line < 0 || line >= starts.length) {
      return line < 0 ? 0 : text.length();
    }
    Span span = lineSpan(line);
    return span.start() + Math.max(0, Math.min(column, span.length()));
  }

  /** The line end that the text uses, judged by its first line. */
  public String lineEnd() {
    return starts.length == 1 ? "\n" : text.substring(lineSpan(0).end(), starts[1]);
  }
}
