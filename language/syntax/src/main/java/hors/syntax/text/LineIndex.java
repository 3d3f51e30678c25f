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
    // Searching for each of the two characters is many times quicker than a look at every one.
    int feed = text.indexOf('\n');
    int carriageReturn = text.indexOf('\r');
    while (feed >= 0 || carriageReturn >= 0) {
      boolean alone = carriageReturn >= 0 && (feed < 0 || carriageReturn < feed - 1);
      int next = 1 + (alone ? carriageReturn : feed);
      if (count == found.length) {
        found = Arrays.copyOf(found, 2 * count);
      }
      found[count++] = next;
      feed = feed < 0 || feed >= next ? feed : text.indexOf('\n', next);
      carriageReturn =
          carriageReturn < 0 || carriageReturn >= next ? carriageReturn : text.indexOf('\r', next);
    }
    starts = Arrays.copyOf(found, count);
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  public int line(int offset) {
    return Span.lastStartUpTo(starts, offset);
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
