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
  private final List<String> out = new ArrayList<>();
  private int gutter;

  private SourceExcerpt(FileReport file, Severity severity, TerminalColours colours) {
    this.file = file;
    this.severity = severity;
    this.colours = colours;
  }

  static List<String> of(
      FileReport file, Diagnostic diagnostic, List<RelatedPlace> related, TerminalColours colours) {
    SourceExcerpt excerpt = new SourceExcerpt(file, diagnostic.severity(), colours);
    String label = Objects.requireNonNullElse(diagnostic.label(), "");
    excerpt.marks.add(new Mark(diagnostic.span(), label, true));
    for (RelatedPlace other : related) {
      excerpt.marks.add(new Mark(other.span(), other.message(), false));
    }
    return excerpt.rows();
  }

  private List<String> rows() {
    marks.sort(Comparator.comparingInt(mark -> mark.span.start()));
    gutter = 2 + Integer.toString(lineOf(marks.get(marks.size() - 1)) + 1).length();
    for (int first = 0; first < marks.size(); ) {
      int line = lineOf(marks.get(first));
      Span whole = file.lines().lineSpan(line);
      Span shown = window(whole, marks.get(first).span.start());
      int next = first + 1;
      while (next < marks.size()
          && lineOf(marks.get(next)) == line
          && (shown.end() == whole.end() || marks.get(next).span.start() < shown.end())) {
        next++;
      }
      String before = shown.start() > whole.start() ? "…" : "";
      String after = shown.end() < whole.end() ? "…" : "";
      row(Integer.toString(line + 1), before + PrintableText.of(shown.in(file.text())) + after);
      underline(marks.subList(first, next), shown, before.length());
      first = next;
    }
    return out;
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
  private void underline(List<Mark> here, Span shown, int indent) {
    char[] cells = new char[indent + width(shown.start(), shown.end()) + 1];
    Arrays.fill(cells, ' ');
    List<String> labels = new ArrayList<>();
    for (Mark mark : here) {
      int from = indent + width(shown.start(), Math.min(mark.span.start(), shown.end()));
      int to = indent + width(shown.start(), Math.min(mark.span.end(), shown.end()));
      for (int i = from; i < Math.max(to, from + 1); i++) {
        cells[i] = mark.primary || cells[i] == '^' ? '^' : '-';
      }
      labels.add(mark.label.isEmpty() ? "" : " ".repeat(from) + paint(mark.primary, mark.label));
    }
    StringBuilder lines = new StringBuilder();
    String plain = new String(cells).stripTrailing();
    for (int start = 0, end = 0; start < plain.length(); start = end) {
      while (end < plain.length() && cells[end] == cells[start]) {
        end++;
      }
      String run = plain.substring(start, end);
      lines.append(run.isBlank() ? run : paint(cells[start] == '^', run));
    }
    int last = here.size() - 1;
    if (here.get(last).primary == plain.endsWith("^") && !labels.get(last).isEmpty()) {
      lines.append(' ').append(labels.remove(last).stripLeading());
    }
    row("", lines.toString());
    for (int i = labels.size() - 1; i >= 0; i--) {
      if (!labels.get(i).isEmpty()) {
        row("", labels.get(i));
      }
    }
  }

  private String paint(boolean primary, String text) {
    String printable = PrintableText.of(text);
    return primary ? colours.of(severity, printable) : colours.aside(printable);
  }

  private void row(String number, String content) {
    String margin = colours.aside(" ".repeat(gutter - number.length()) + number + " |");
    out.add(content.isEmpty() ? margin : margin + " " + content);
  }

  /** The terminal cells that a stretch of the text takes. */
  private int width(int start, int end) {
    return TerminalColumns.width(PrintableText.of(file.text().substring(start, end)));
  }
}
