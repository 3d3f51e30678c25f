package hors.lsp.automaton;

import hors.grammar.pda.Line;
import hors.grammar.text.Span;
import hors.lsp.model.Explanation;
import hors.lsp.model.Layout;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Symbol;
import hors.lsp.model.Symbol.Kind;
import hors.theory.automaton.Operation;
import java.util.List;
import java.util.Optional;

/** Says what a name or an operation of an automaton is. */
final class AutomatonExplainer {
  private final AutomatonModel model;

  AutomatonExplainer(AutomatonModel model) {
    this.model = model;
  }

  Optional<Explanation> explain(int offset) {
    return model.occurrenceAt(offset).map(this::ofName).or(() -> ofOperation(offset));
  }

  private Explanation ofName(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    String detail = model.detail(symbol);
    String fact = symbol.kind().noun() + (detail.isEmpty() ? "" : " with " + detail);
    if (symbol.equals(Symbol.global(Kind.STATE, model.automaton().start()))) {
      fact += ", in which the automaton starts";
    } else if (symbol.equals(Symbol.global(Kind.STACK_SYMBOL, model.automaton().bottom()))) {
      fact += " at the bottom of the first stack";
    }
    return new Explanation(
        occurrence.span(), model.spell(symbol), List.of(fact), commentOn(symbol));
  }

  /** The comment of the first transition that has the state, or the stack symbol, in its head. */
  private String commentOn(Symbol symbol) {
    Layout layout = new Layout(model);
    Occurrence.Role inHead =
        symbol.kind() == Kind.STATE ? Occurrence.Role.DEFINITION : Occurrence.Role.USE;
    return model.occurrencesOf(symbol).stream()
        .filter(occurrence -> occurrence.role() == inHead)
        .map(occurrence -> model.itemAt(occurrence.span().start()))
        .findFirst()
        .map(layout::commentOn)
        .orElse("");
  }

  private Optional<Explanation> ofOperation(int offset) {
    int item = model.itemAt(offset);
    if (item >= 0 && model.line(item) instanceof Line.OfTransition line) {
      for (int i = 0; i < line.operations().size(); i++) {
        Span span = model.syntax().spanOf(line.operations().get(i));
        if (span.touches(offset)) {
          String effect = effect(line.transition().operations().get(i));
          return Optional.of(new Explanation(span, model.excerpt(span), List.of(effect), ""));
        }
      }
    }
    return Optional.empty();
  }

  private static String effect(Operation operation) {
    if (operation instanceof Operation.PushSymbol push) {
      int link = push.linkOrder();
      return "pushes a symbol"
          + (link == 0 ? "" : ", linked to the stack that `pop" + link + "` would then give");
    }
    if (operation instanceof Operation.Copy copy) {
      return "pushes a copy of the top " + (copy.order() - 1) + "-stack";
    }
    if (operation instanceof Operation.Pop pop) {
      String what = pop.order() == 1 ? "symbol" : (pop.order() - 1) + "-stack";
      return "removes the top " + (pop.times() == 1 ? what : pop.times() + " " + what + "s");
    }
    return "goes back to the stack that the top symbol is linked to";
  }
}
