package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Removes dead rules with their declarations. */
public final class DeadRule {
  private final SchemeIndex model;

  public DeadRule(SchemeIndex model) {
    this.model = model;
  }

  public List<QuickFix> fixes(Diagnostic fault) {
    Symbol own = Symbol.global(Symbol.Kind.NONTERMINAL, requireNonNull(fault.rule()));
    List<QuickFix> fixes = new ArrayList<>();
    // Without a rule that another dead rule calls, the file would have an error.
    if (model.occurrencesOf(own).stream()
        .allMatch(
            at -> at.role() != SymbolOccurrence.Role.USE || fault.span().contains(at.span()))) {
      fixes.add(
          new QuickFix("Remove the dead rule `" + own.name() + "`", removal(Set.of(own)), fault));
    }
    Set<Symbol> dead =
        model.scheme().safety().dead().stream()
            .map(SchemeIndex::symbolOf)
            .collect(Collectors.toSet());
    if (dead.size() > 1) {
      fixes.add(new QuickFix("Remove all " + dead.size() + " dead rules", removal(dead), fault));
    }
    return fixes;
  }

  private List<Edit> removal(Set<Symbol> doomed) {
    ItemLayout layout = new ItemLayout(model);
    List<Edit> edits = new ArrayList<>();
    for (int item = 0; item < model.syntax().items().size(); item++) {
      SchemeItem entry = model.entry(item);
      if ((entry instanceof SchemeItem.OfRule of
              && doomed.contains(SchemeIndex.symbolOf(of.rule())))
          || (entry instanceof SchemeItem.OfDeclaration given
              && doomed.contains(SchemeIndex.symbolOf(given.declaration().symbol())))) {
        Span span = layout.remove(item).span();
        // Half of a large file can be dead, and the editor is sent these edits at each move.
        boolean adjoins =
            !edits.isEmpty() && edits.get(edits.size() - 1).span().end() == span.start();
        int start = adjoins ? edits.remove(edits.size() - 1).span().start() : span.start();
        edits.add(new Edit(new Span(start, span.end()), ""));
      }
    }
    return edits;
  }
}
