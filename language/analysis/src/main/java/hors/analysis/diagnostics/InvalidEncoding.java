package hors.analysis.diagnostics;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import java.util.List;

/** Bytes that are no text. The lexer and the file reader report them. */
final class InvalidEncoding extends DiagnosticKind {
  InvalidEncoding() {
    super(
        "Bytes outside a comment are not UTF-8.",
        "Save the file as UTF-8, or as UTF-16 with a byte-order mark.");
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    Edit fix = diagnostic.fix();
    return fix == null
        ? List.of()
        : List.of(new QuickFix("Put a space in its place", List.of(fix), diagnostic, true));
  }
}
