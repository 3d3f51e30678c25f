package hors.analysis.diagnostics;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.theory.inference.TypeError;
import java.util.List;

/** Reports a term that would need an infinite type. */
public final class InfiniteType extends DiagnosticKind {
  InfiniteType() {
    super(
        "A type would have to contain itself.",
        "Simple types are finite, so no function can take itself as an argument, and no list "
            + "can be built from pairs.");
  }

  public static Diagnostic of(TypeErrorPlaces places, TypeError error) {
    String message = " would need a type that contains itself, and no simple type does";
    return places.diagnostic(Code.INFINITE_TYPE, error, places.term(error) + message);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return SwappedArguments.fixes((SchemeIndex) file, diagnostic);
  }
}
