package hors.api;

import hors.syntax.diagnostic.Severity;

/**
 * One diagnostic. Lines and columns count from 1, columns in UTF-16 units, and the end is
 * exclusive.
 *
 * @param code such as {@code not-incrementally-bound}
 * @param severity {@code error}, {@code warning}, {@code info} or {@code hint}
 */
public record Problem(
    String code,
    String severity,
    String message,
    int line,
    int column,
    int endLine,
    int endColumn) {
  public boolean isError() {
    return severity.equals(Severity.ERROR.id());
  }
}
