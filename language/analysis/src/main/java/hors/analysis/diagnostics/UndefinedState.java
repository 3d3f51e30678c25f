package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.ItemLayout;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.text.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reports a state with no transitions, and offers similar names or a new transition. */
public final class UndefinedState extends DiagnosticKind {
  UndefinedState() {
    super(
        "A state has no transitions.",
        "A run that enters it is stuck, so no node appears there. In a property, such a state rejects "
            + "every node. Often its name is misspelt.");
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

  /**
   * The same for a tree automaton, where such a state is often meant to reject. So only a likely
   * slip is reported.
   */
  public static void find(WrittenAutomaton automaton, PropertyRemarks remarks) {
    SyntaxTree<?> syntax = automaton.syntax;
    Map<String, ItemRegion> undefined =
        new LinkedHashMap<>(Map.of(automaton.initial.name(), automaton.initial.place()));
    undefined.putAll(automaton.firstTargets);
    undefined
        .keySet()
        .removeIf(
            state ->
                automaton.firstHeads.containsKey(state)
                    || (automaton.isPlain() && state.equals(PropertySection.TOP)));
    // Half a renaming leaves one state without transitions, and another without a way in.
    Optional<String> orphan =
        automaton.firstHeads.keySet().stream()
            .filter(
                state ->
                    !automaton.firstTargets.containsKey(state)
                        && !state.equals(automaton.initial.name()))
            .findFirst();
    int searches = 0;
    for (Map.Entry<String, ItemRegion> entry : undefined.entrySet()) {
      String state = entry.getKey();
      String message =
          "the state "
              + syntax.quote(entry.getValue())
              + " has no transitions, so it rejects every node";
      Diagnostic found =
          Diagnostic.of(
              Code.UNDEFINED_STATE, Severity.INFO, syntax.spanOf(entry.getValue()), message);
      Optional<String> meant =
          searches++ < SpellingSuggestions.MOST_SEARCHES
              ? SpellingSuggestions.meantBy(state, automaton.firstHeads.keySet())
              : Optional.empty();
      if (state.equals(PropertySection.TOP)) {
        remarks.doubt(found.worded(message + "; `top` accepts everything only in `%BEGINA`"));
      } else if (PropertySection.CONSTANTS.containsKey(state)) {
        remarks.doubt(
            found.worded(message + "; it is a constant only as a formula of `%BEGINATA`"));
      } else {
        meant
            .or(() -> orphan)
            .ifPresent(
                other ->
                    remarks.doubt(
                        SpellingSuggestions.asking(
                            found, syntax, requireNonNull(automaton.firstHeads.get(other)))));
      }
    }
  }

  /** Reports a priority for a state that the automaton does not have. */
  public static void ofPriority(
      WrittenAutomaton automaton, PropertyTransition.StateName state, PropertyRemarks remarks) {
    String message =
        "the automaton has no state "
            + automaton.syntax.quote(state.place())
            + ", so this priority has no effect";
    remarks.doubt(
        Diagnostic.of(
            Code.UNDEFINED_STATE,
            Severity.WARNING,
            automaton.syntax.spanOf(state.place()),
            message));
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    Symbol state = file.occurrenceAt(diagnostic.span().start()).orElseThrow().symbol();
    if (file.propertyIndex().holds(diagnostic.span().start())) {
      return diagnostic.related().isEmpty()
          ? SpellingSuggestions.fixes(
              file, file.occurrencesOf(state), file.propertyIndex().states(), diagnostic)
          : SpellingSuggestions.answer(file, diagnostic);
    }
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
