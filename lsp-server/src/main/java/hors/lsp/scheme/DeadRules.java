package hors.lsp.scheme;

import static java.util.Objects.requireNonNull;

import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.scheme.Entry;
import hors.grammar.text.Edit;
import hors.grammar.text.Span;
import hors.lsp.model.Fix;
import hors.lsp.model.Layout;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Removes dead rules with their declarations. */
final class DeadRules {
  private final SchemeModel model;

  DeadRules(SchemeModel model) {
    this.model = model;
  }

  List<Fix> fixes(Diagnostic fault) {
    Symbol own = Symbol.global(Symbol.Kind.NONTERMINAL, requireNonNull(fault.rule()));
    List<Fix> fixes = new ArrayList<>();
    // Without a rule that another dead rule calls, the file would have an error.
    if (model.occurrencesOf(own).stream()
        .allMatch(at -> at.role() != Occurrence.Role.USE || fault.span().contains(at.span()))) {
      fixes.add(new Fix("Remove the dead rule `" + own.name() + "`", removal(Set.of(own)), fault));
    }
    Set<Symbol> dead =
        model.scheme().safety().dead().stream()
            .map(SchemeModel::symbolOf)
            .collect(Collectors.toSet());
    if (dead.size() > 1) {
      fixes.add(new Fix("Remove all " + dead.size() + " dead rules", removal(dead), fault));
    }
    return fixes;
  }

  private List<Edit> removal(Set<Symbol> doomed) {
    Layout layout = new Layout(model);
    List<Edit> edits = new ArrayList<>();
    for (int item = 0; item < model.syntax().items().size(); item++) {
      Entry entry = model.entry(item);
      if ((entry instanceof Entry.OfRule of && doomed.contains(SchemeModel.symbolOf(of.rule())))
          || (entry instanceof Entry.OfDeclaration given
              && doomed.contains(SchemeModel.symbolOf(given.declaration().symbol())))) {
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
