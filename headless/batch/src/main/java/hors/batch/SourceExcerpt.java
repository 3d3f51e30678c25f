package hors.batch;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.PrintableText;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The source lines under a diagnostic, with its places underlined and labelled. */
final class SourceExcerpt {
  /** A generated file may be one line of megabytes, so a row shows at most this much of it. */
  private static final int ROW_LENGTH = 120;

  private static final int LEAD = 30;

  private record Mark(Span span, String label, boolean primary) {}

  private final FileReport file;
  private final TerminalColours colours;
  private final Severity severity;
  private final List<Mark> marks = new ArrayList<>();
  private final StringBuilder out;
  private int gutter;

  private SourceExcerpt(
      FileReport file, Severity severity, TerminalColours colours, StringBuilder out) {
    this.out = out;
    this.file = file;
    this.severity = severity;
    this.colours = colours;
  }

  /** Appends the rows, each after a line end. */
  static void write(
      FileReport file,
      Diagnostic diagnostic,
      List<RelatedPlace> related,
      TerminalColours colours,
      StringBuilder out) {
    SourceExcerpt excerpt = new SourceExcerpt(file, diagnostic.severity(), colours, out);
    String label = Objects.requireNonNullElse(diagnostic.label(), "");
    excerpt.marks.add(new Mark(diagnostic.span(), label, true));
    for (RelatedPlace other : related) {
      excerpt.marks.add(new Mark(other.span(), other.message(), false));
    }
    excerpt.rows();
  }

  private void rows() {
    marks.sort(Comparator.comparingInt(mark -> mark.span.start()));
    gutter = 2 + Integer.toString(lineOf(marks.get(marks.size() - 1)) + 1).length();
    for (int first = 0; first < marks.size(); ) {
      int line = lineOf(marks.get(first));
      Span whole = file.lines().lineSpan(line);
      Span shown = window(whole, marks.get(first).span.start());
      int next = first + 1;
      while (next < marks.size()
          && (marks.get(next).span.start() < shown.end()
              || (shown.end() == whole.end() && lineOf(marks.get(next)) == line))) {
        next++;
      }
      String before = shown.start() > whole.start() ? "…" : "";
      String source = shown.in(file.text());
      margin(Integer.toString(line + 1));
      out.append(source.isEmpty() ? "" : " ").append(before).append(PrintableText.of(source));
      out.append(shown.end() < whole.end() ? "…" : "");
      underline(marks.subList(first, next), shown.start(), source, before.length());
      first = next;
    }
  }

  private int lineOf(Mark mark) {
    return file.lines().line(mark.span.start());
  }

  private Span window(Span line, int offset) {
    int start = Math.max(line.start(), Math.min(offset - LEAD, line.end() - ROW_LENGTH));
    return new Span(boundary(start), boundary(Math.min(line.end(), start + ROW_LENGTH)));
  }

  /** Never between the halves of one character. */
  private int boundary(int offset) {
    return offset > 0 && file.text().codePointAt(offset - 1) > 0xFFFF ? offset + 1 : offset;
  }

  /** The label of the last mark follows the underlines; each other has a row, under its mark. */
  private void underline(List<Mark> here, int offset, String source, int indent) {
    int[] columns = columns(source, indent);
    char[] cells = new char[columns[source.length()] + 1];
    Arrays.fill(cells, ' ');
    int[] starts = new int[here.size()];
    int used = 0;
    for (int m = 0; m < starts.length; m++) {
      Mark mark = here.get(m);
      starts[m] = columns[Math.min(mark.span.start() - offset, source.length())];
      int end = columns[Math.min(mark.span.end() - offset, source.length())];
      for (int i = starts[m]; i < Math.max(end, starts[m] + 1); i++) {
        cells[i] = mark.primary || cells[i] == '^' ? '^' : '-';
        used = Math.max(used, i + 1);
      }
    }
    margin("");
    out.append(' ');
    for (int start = 0, end = 0; start < used; start = end) {
      while (end < used && cells[end] == cells[start]) {
        end++;
      }
      String run = new String(cells, start, end - start);
      out.append(cells[start] == ' ' ? run : paint(cells[start] == '^', run));
    }
    for (int m = starts.length - 1; m >= 0; m--) {
      Mark mark = here.get(m);
      if (!mark.label.isEmpty()) {
        if (m < starts.length - 1 || mark.primary != (cells[used - 1] == '^')) {
          margin("");
          out.append(" ".repeat(starts[m]));
        }
        out.append(' ').append(paint(mark.primary, PrintableText.of(mark.label)));
      }
    }
  }

  /** For each offset in a row, and for its end, the terminal cell at which it stands. */
  private static int[] columns(String source, int indent) {
    int[] columns = new int[source.length() + 1];
    columns[0] = indent;
    for (int i = 0; i < source.length(); i++) {
      int width = 1;
      if (source.charAt(i) > '~') {
        boolean secondHalf = i > 0 && source.codePointAt(i - 1) > 0xFFFF;
        width = secondHalf ? 0 : TerminalColumns.width(PrintableText.of(source.codePointAt(i)));
      }
      columns[i + 1] = columns[i] + width;
    }
    return columns;
  }

  private String paint(boolean primary, String text) {
    return primary ? colours.of(severity, text) : colours.aside(text);
  }

  /** Starts a row. */
  private void margin(String number) {
    out.append('\n').append(colours.aside(" ".repeat(gutter - number.length()) + number + " |"));
  }
}
