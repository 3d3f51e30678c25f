package hors.ide.completion;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.CursorContext;
import hors.syntax.pda.ExpectedToken;
import java.util.ArrayList;
import java.util.List;

/** What could be written at a place in an automaton. */
public final class AutomatonProposals {
  /** Nobody picks from a list of a million pops. */
  private static final int HIGHEST_ORDER = 20;

  private final AutomatonIndex model;
  private final CursorContext cursor;
  private final List<CompletionProposal> proposals = new ArrayList<>();

  public AutomatonProposals(AutomatonIndex model, CursorContext cursor) {
    this.model = model;
    this.cursor = cursor;
  }

  public List<CompletionProposal> find() {
    ExpectedToken slot = ExpectedToken.of(cursor.before()).get(cursor.before().size());
    slot.kind().stream()
        .flatMap(kind -> model.symbols(AutomatonIndex.kindOf(kind)))
        .forEach(
            symbol ->
                proposals.add(
                    new CompletionProposal(
                        model.spell(symbol), CompletionProposal.Fit.EXACT, symbol, null)));
    boolean collapsible = model.automaton().isCollapsible();
    if (slot == ExpectedToken.HEAD_STATE && cursor.item() < 0) {
      keywords("%BEGINPDA", "%BEGINCPDA");
    } else if (slot == ExpectedToken.HEAD_STATE) {
      keywords("order", "start", collapsible ? "%ENDCPDA" : "%ENDPDA");
      proposals.add(
          CompletionProposal.snippet("transition", "${1:q} ${2:_} -> ${3:pop1}; goto ${0:q}."));
    } else if (slot == ExpectedToken.HEAD_SYMBOL) {
      keywords("_");
    } else if (slot == ExpectedToken.LINK && collapsible) {
      keywords("link");
    } else if (slot == ExpectedToken.ACTION) {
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
    proposals.addAll(CompletionProposal.keywords(words));
  }
}
