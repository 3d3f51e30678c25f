package hors.lsp.automaton;

import hors.grammar.pda.Slot;
import hors.lsp.model.Cursor;
import hors.lsp.model.Proposal;
import java.util.ArrayList;
import java.util.List;

/** What could be written at a place in an automaton. */
final class AutomatonProposals {
  /** Nobody picks from a list of a million pops. */
  private static final int HIGHEST_ORDER = 20;

  private final AutomatonModel model;
  private final Cursor cursor;
  private final List<Proposal> proposals = new ArrayList<>();

  AutomatonProposals(AutomatonModel model, Cursor cursor) {
    this.model = model;
    this.cursor = cursor;
  }

  List<Proposal> find() {
    Slot slot = Slot.of(cursor.before()).get(cursor.before().size());
    slot.kind().stream()
        .flatMap(kind -> model.symbols(AutomatonModel.kindOf(kind)))
        .forEach(
            symbol ->
                proposals.add(new Proposal(model.spell(symbol), Proposal.Fit.EXACT, symbol, null)));
    boolean collapsible = model.automaton().isCollapsible();
    if (slot == Slot.HEAD_STATE && cursor.item() < 0) {
      keywords("%BEGINPDA", "%BEGINCPDA");
    } else if (slot == Slot.HEAD_STATE) {
      keywords("order", "start", collapsible ? "%ENDCPDA" : "%ENDPDA");
      proposals.add(Proposal.snippet("transition", "${1:q} ${2:_} -> ${3:pop1}; goto ${0:q}."));
    } else if (slot == Slot.HEAD_SYMBOL) {
      keywords("_");
    } else if (slot == Slot.LINK && collapsible) {
      keywords("link");
    } else if (slot == Slot.ACTION) {
      keywords("goto", "emit");
      for (int order = 1;
          order <= Math.max(1, Math.min(model.automaton().order(), HIGHEST_ORDER));
          order++) {
        keywords("push" + order, "pop" + order);
      }
      if (collapsible) {
        keywords("collapse");
      }
    }
    return proposals;
  }

  private void keywords(String... words) {
    proposals.addAll(Proposal.keywords(words));
  }
}
