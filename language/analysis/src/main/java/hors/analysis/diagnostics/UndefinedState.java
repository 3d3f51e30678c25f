package hors.analysis.diagnostics;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.ItemLayout;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reports a state with no transitions, and offers similar names or a new transition. */
public final class UndefinedState extends DiagnosticKind {
  UndefinedState() {
    super(
        "A state has no transitions.",
        "A run that enters it is stuck, so no node appears there. Often its name is misspelt.");
  }

  public static List<Diagnostic> find(SyntaxTree<?> syntax, StatePlaces states) {
    List<Diagnostic> found = new ArrayList<>();
    states.firstUses.forEach(
        (state, place) -> {
          if (!states.firstHeads.containsKey(state)) {
            String message =
                "the state "
                    + syntax.quote(place)
                    + " has no transitions, so no node appears once it is entered";
            found.add(
                Diagnostic.of(
                    Code.UNDEFINED_STATE, Severity.WARNING, syntax.spanOf(place), message));
          }
        });
    return found;
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    Symbol state = file.occurrenceAt(diagnostic.span().start()).orElseThrow().symbol();
    Stream<Symbol> defined = ((AutomatonIndex) file).definedStates();
    List<QuickFix> fixes =
        new ArrayList<>(
            SpellingSuggestions.fixes(file, file.occurrencesOf(state), defined, diagnostic));
    String name = file.spell(state);
    Edit edit =
        new ItemLayout(file)
            .insertAfter(file.itemAt(diagnostic.span().start()), name + " _ -> goto " + name + ".");
    fixes.add(new QuickFix("Create a transition for `" + name + "`", List.of(edit), diagnostic));
    return fixes;
  }
}
