package hors.syntax.text;

/** A span as people count it: lines and columns from 1, and an exclusive end. */
public record LineColumnRange(int line, int column, int endLine, int endColumn) {
  public static LineColumnRange of(Span span, LineIndex lines) {
    return new LineColumnRange(
        lines.line(span.start()) + 1,
        lines.column(span.start()) + 1,
        lines.line(span.end()) + 1,
        lines.column(span.end()) + 1);
  }

  /** The form {@code file:line:column} that editors and build servers turn into a link. */
  public String in(String path) {
    return path + ":" + line + ":" + column;
  }
}
