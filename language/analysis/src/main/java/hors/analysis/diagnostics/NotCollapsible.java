package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.theory.automaton.Operation;

/** Reports a link or a collapse in a PDA. */
public final class NotCollapsible extends DiagnosticKind {
  NotCollapsible() {
    super(
        "A PDA uses a link or collapse.",
        "Only a collapsible automaton has them. Its file starts with `%BEGINCPDA`.");
  }

  public static Diagnostic of(SyntaxTree<?> syntax, Operation operation, ItemRegion place) {
    String message =
        "a PDA has no %s; for a collapsible automaton, write `%%BEGINCPDA` and `%%ENDCPDA`"
            .formatted(operation instanceof Operation.Collapse ? "`collapse`" : "links");
    return Diagnostic.error(Code.NOT_COLLAPSIBLE, syntax.spanOf(place), message)
        .relatedTo(syntax.itemSpan(0), "this makes it a PDA");
  }
}
