package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports a rule that the start symbol never reaches, and offers to remove it. */
public final class DeadRule extends DiagnosticKind {
  DeadRule() {
    super(
        "The start symbol never reaches a rule.",
        "The rule has no effect on the tree, but it still takes part in type inference.");
  }

  public static Diagnostic of(SyntaxTree<?> syntax, TypedScheme typed, Rule rule) {
    String message =
        "the start symbol `" + typed.start().name() + "` never reaches `" + rule.name() + "`";
    Span whole = syntax.itemSpan(syntax.itemOf(rule.origin()));
    return Diagnostic.of(Code.DEAD_RULE, Severity.HINT, whole, message).inRule(rule.name());
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex index, Diagnostic diagnostic) {
    SchemeIndex file = (SchemeIndex) index;
    Symbol own = Symbol.global(Symbol.Kind.NONTERMINAL, requireNonNull(diagnostic.rule()));
    List<QuickFix> fixes = new ArrayList<>();
    // Without a rule that another dead rule calls, the file would have an error.
    if (file.occurrencesOf(own).stream()
        .allMatch(
            at ->
                at.role() != SymbolOccurrence.Role.USE || diagnostic.span().contains(at.span()))) {
      fixes.add(
          new QuickFix(
              "Remove the dead rule `" + own.name() + "`", removal(file, Set.of(own)), diagnostic));
    }
    Set<Symbol> dead =
        file.scheme().safety().dead().stream()
            .map(SchemeIndex::symbolOf)
            .collect(Collectors.toSet());
    if (dead.size() > 1) {
      fixes.add(
          new QuickFix(
              "Remove all " + dead.size() + " dead rules", removal(file, dead), diagnostic));
    }
    return fixes;
  }

  private static List<Edit> removal(SchemeIndex file, Set<Symbol> removed) {
    ItemLayout layout = new ItemLayout(file);
    List<Edit> edits = new ArrayList<>();
    for (int item = 0; item < file.syntax().items().size(); item++) {
      SchemeItem entry = file.entry(item);
      if ((entry instanceof SchemeItem.OfRule of
              && removed.contains(SchemeIndex.symbolOf(of.rule())))
          || (entry instanceof SchemeItem.OfDeclaration given
              && removed.contains(SchemeIndex.symbolOf(given.declaration().symbol())))) {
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
