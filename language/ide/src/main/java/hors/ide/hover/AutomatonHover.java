package hors.ide.hover;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.ItemLayout;
import hors.analysis.index.Symbol;
import hors.analysis.index.Symbol.Kind;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.text.Span;
import hors.theory.automaton.Operation;
import java.util.List;
import java.util.Optional;

/** The hover of a name or an operation in an automaton. */
public record AutomatonHover(AutomatonIndex file) {

  Optional<HoverContent> explain(int offset) {
    return file.occurrenceAt(offset).map(this::ofName).or(() -> ofOperation(offset));
  }

  private HoverContent ofName(SymbolOccurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    String detail = file.detail(symbol);
    String fact = symbol.kind().noun() + (detail.isEmpty() ? "" : " with " + detail);
    if (symbol.equals(Symbol.global(Kind.STATE, file.automaton().start()))) {
      fact += ", in which the automaton starts";
    } else if (symbol.equals(Symbol.global(Kind.STACK_SYMBOL, file.automaton().bottom()))) {
      fact += " at the bottom of the first stack";
    }
    return new HoverContent(
        occurrence.span(), file.spell(symbol), List.of(fact), commentOn(symbol));
  }

  /** The comment of the first transition that has the state, or the stack symbol, in its head. */
  private String commentOn(Symbol symbol) {
    ItemLayout layout = new ItemLayout(file);
    SymbolOccurrence.Role inHead =
        symbol.kind() == Kind.STATE ? SymbolOccurrence.Role.DEFINITION : SymbolOccurrence.Role.USE;
    return file.occurrencesOf(symbol).stream()
        .filter(occurrence -> occurrence.role() == inHead)
        .map(occurrence -> file.itemAt(occurrence.span().start()))
        .findFirst()
        .map(layout::commentOn)
        .orElse("");
  }

  private Optional<HoverContent> ofOperation(int offset) {
    int item = file.itemAt(offset);
    if (item >= 0 && file.line(item) instanceof AutomatonItem.OfTransition line) {
      for (int i = 0; i < line.operations().size(); i++) {
        Span span = file.syntax().spanOf(line.operations().get(i));
        if (span.touches(offset)) {
          String effect = effect(line.transition().operations().get(i));
          return Optional.of(new HoverContent(span, file.excerpt(span), List.of(effect), ""));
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
