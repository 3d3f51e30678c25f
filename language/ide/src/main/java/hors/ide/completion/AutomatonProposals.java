package hors.ide.completion;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.CursorContext;
import hors.syntax.pda.ExpectedToken;
import java.util.ArrayList;
import java.util.List;

/** The completion proposals for a place in an automaton. */
public final class AutomatonProposals {
  /** Keeps the list short for an automaton of very high order. */
  private static final int HIGHEST_ORDER = 20;

  private final AutomatonIndex file;
  private final CursorContext cursor;
  private final List<CompletionProposal> proposals = new ArrayList<>();

  AutomatonProposals(AutomatonIndex file, CursorContext cursor) {
    this.file = file;
    this.cursor = cursor;
  }

  List<CompletionProposal> find() {
    if (cursor.item() >= 0
        && file.syntax().itemSpan(cursor.item()).in(file.text()).startsWith("%END")) {
      return PropertyProposals.marks();
    }
    ExpectedToken expected = ExpectedToken.of(cursor.before()).get(cursor.before().size());
    expected.kind().stream()
        .flatMap(kind -> file.symbols(AutomatonIndex.kindOf(kind)))
        .forEach(
            symbol ->
                proposals.add(
                    new CompletionProposal(
                        file.spell(symbol), CompletionProposal.Fit.EXACT, symbol, null)));
    boolean collapsible = file.automaton().isCollapsible();
    if (expected == ExpectedToken.HEAD_STATE && cursor.item() < 0) {
      keywords("%BEGINPDA", "%BEGINCPDA");
    } else if (expected == ExpectedToken.HEAD_STATE) {
      keywords("order", "start", collapsible ? "%ENDCPDA" : "%ENDPDA");
      proposals.add(
          CompletionProposal.snippet("transition", "${1:q} ${2:_} -> ${3:pop1}; goto ${0:q}."));
    } else if (expected == ExpectedToken.HEAD_SYMBOL) {
      keywords("_");
    } else if (expected == ExpectedToken.LINK && collapsible) {
      keywords("link");
    } else if (expected == ExpectedToken.ACTION) {
      keywords("goto", "emit");
      for (int order = 1;
          order <= Math.max(1, Math.min(file.automaton().order(), HIGHEST_ORDER));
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
