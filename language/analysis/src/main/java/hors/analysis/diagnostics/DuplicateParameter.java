package hors.analysis.diagnostics;

/** Two parameters of one name. The reader reports them as it resolves names. */
final class DuplicateParameter extends DiagnosticKind {
  DuplicateParameter() {
    super(
        "Two parameters of one rule have the same name.",
        "A use of the name could mean either, so rename one of them.");
  }
}
