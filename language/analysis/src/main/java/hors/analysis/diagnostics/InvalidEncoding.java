package hors.analysis.diagnostics;

/** Bytes that are no text. The lexer and the file reader report them. */
final class InvalidEncoding extends DiagnosticKind {
  InvalidEncoding() {
    super(
        "Bytes outside a comment are not UTF-8.",
        "Save the file as UTF-8, or as UTF-16 with a byte-order mark.");
  }
}
