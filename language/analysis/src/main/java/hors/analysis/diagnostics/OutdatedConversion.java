package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Span;

/** Reports a generated automaton whose scheme has changed since. */
public final class OutdatedConversion extends DiagnosticKind {
  OutdatedConversion() {
    super(
        "The scheme that this automaton was made from has changed.",
        "The automaton's header names its source, and holds a digest of it that comments and layout do not change. "
            + "Convert the scheme again, or delete the line `// Digests:` to make the automaton your own.");
  }

  public static Diagnostic of(Span place, String source) {
    return Diagnostic.of(
        Code.OUTDATED_CONVERSION,
        Severity.WARNING,
        place,
        "`" + source + "` has changed since this automaton was made from it");
  }
}
