package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.text.Limits;
import java.util.Optional;

/** Reports a terminal that an automaton emits with two arities. */
public final class ArityMismatch extends DiagnosticKind {
  ArityMismatch() {
    super(
        "An automaton emits a terminal with two different numbers of children.",
        "A terminal has one arity throughout a tree.");
  }

  public static Optional<Diagnostic> between(
      SyntaxTree<?> syntax, AutomatonItem.OfTransition first, AutomatonItem.OfTransition line) {
    if (arity(line) > Limits.NUMBER) {
      return Optional.of(LimitExceeded.arity(syntax, terminal(line)));
    }
    if (arity(first) == arity(line)) {
      return Optional.empty();
    }
    String message =
        "%s has %s here, but %s where it is first emitted"
            .formatted(syntax.quote(terminal(line)), children(line), children(first));
    return Optional.of(
        Diagnostic.error(Code.ARITY_MISMATCH, syntax.spanOf(terminal(line)), message)
            .relatedTo(syntax.spanOf(terminal(first)), "it has " + children(first) + " here"));
  }

  static int arity(AutomatonItem.OfTransition line) {
    return line.transition().ending().states().size();
  }

  static ItemRegion terminal(AutomatonItem.OfTransition line) {
    return line.mentions().get(line.mentions().size() - arity(line) - 1).place();
  }

  private static String children(AutomatonItem.OfTransition line) {
    return arity(line) == 1 ? "1 child" : arity(line) + " children";
  }
}
