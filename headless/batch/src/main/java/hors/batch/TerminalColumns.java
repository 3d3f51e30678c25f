package hors.batch;

import hors.syntax.text.PrintableText;
import java.util.ArrayList;
import java.util.List;

/** Measures and aligns text by the cells that it takes in a terminal. */
final class TerminalColumns {
  private static final int GAP = 2;

  private TerminalColumns() {}

  /** A printable line for each row. The rows are of one length, and an empty column is left out. */
  static List<String> aligned(List<List<String>> rows) {
    List<List<String>> printable =
        rows.stream().map(row -> row.stream().map(PrintableText::of).toList()).toList();
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : printable) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : printable) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        int padding = widths[i] == 0 ? 0 : widths[i] - width(row.get(i)) + GAP;
        line.append(row.get(i)).append(" ".repeat(padding));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static int width(String text) {
    return text.codePoints().map(TerminalColumns::width).sum();
  }

  static int width(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.FORMAT ? 0 : isWide(c) ? 2 : 1;
  }

  /** The main blocks of East Asian characters and emoji. */
  private static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFF00 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || (c >= 0x20000 && c <= 0x3FFFD);
  }
}
