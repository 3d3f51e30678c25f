package hors.analysis.diagnostics;

/** Input past a limit. The stage that meets the limit reports it. */
final class LimitExceeded extends DiagnosticKind {
  LimitExceeded() {
    super(
        "The file is too large or too deeply nested.",
        "A file may have 16 MB and 10,000 nested parentheses, and a number may be at most "
            + "1,000,000.");
  }
}
