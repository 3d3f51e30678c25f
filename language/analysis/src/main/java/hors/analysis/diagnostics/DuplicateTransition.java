package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;

/** Reports a second transition for one state and symbol. */
public final class DuplicateTransition extends DiagnosticKind {
  DuplicateTransition() {
    super(
        "A state and a symbol have more than one transition.",
        "An automaton is deterministic. To express a choice, emit a terminal with a state for "
            + "each child.");
  }

  public static Diagnostic of(SyntaxTree<?> syntax, ItemRegion head, ItemRegion first) {
    String message =
        syntax.quote(head) + " has a transition already; a state and a symbol have one";
    return Diagnostic.error(Code.DUPLICATE_TRANSITION, syntax.spanOf(head), message)
        .relatedTo(syntax.spanOf(first), "its first transition");
  }
}
