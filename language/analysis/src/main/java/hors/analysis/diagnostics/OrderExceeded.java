package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.theory.automaton.Operation;

/** Reports an operation that is too high for its automaton. */
public final class OrderExceeded extends DiagnosticKind {
  OrderExceeded() {
    super(
        "An operation or a link has a higher order than its automaton.",
        "Raise the number in the `order` line, or use an operation of lower order.");
  }

  public static Diagnostic of(
      SyntaxTree<?> syntax, Operation operation, ItemRegion place, AutomatonItem.Order order) {
    String message =
        "%s needs order %d, but the automaton has order %d"
            .formatted(syntax.quote(place), operation.order(), order.value());
    return Diagnostic.error(Code.ORDER_EXCEEDED, syntax.spanOf(place), message)
        .relatedTo(syntax.spanOf(order.place()), "its order is given here");
  }
}
