package hors.analysis.diagnostics;

/** Explains a {@code hors-allow} comment that names no code, or one that cannot be allowed. */
final class InvalidAllow extends DiagnosticKind {
  InvalidAllow() {
    super(
        "A `hors-allow` comment names something that cannot be allowed.",
        "That word has no effect. Only the diagnostics of a valid file can be dropped, each by its "
            + "code; an error that leaves the file without a tree cannot.");
  }
}
