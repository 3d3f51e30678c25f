package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.SchemeItem;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Transition;
import hors.theory.scheme.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reports a state that no transition leads to from the start. */
public final class UnreachableState extends DiagnosticKind {
  UnreachableState() {
    super(
        "The start of an automaton never leads to a state.",
        "Its transitions never apply. In a property, the initial state is the one on the left of the "
            + "first transition.");
  }

  public static List<Diagnostic> find(
      SyntaxTree<?> syntax, StatePlaces states, Automaton automaton) {
    List<Diagnostic> found = new ArrayList<>();
    // With a misspelt start or an unreadable line, any state could seem unreachable.
    if (states.complete && states.firstHeads.containsKey(automaton.start())) {
      Map<String, List<String>> next = new HashMap<>();
      for (Transition transition : automaton.transitions()) {
        next.computeIfAbsent(transition.state(), state -> new ArrayList<>())
            .addAll(transition.ending().states());
      }
      Set<String> reached = reachedFrom(automaton.start(), next);
      states.firstHeads.forEach(
          (state, place) -> {
            if (!reached.contains(state)) {
              String message =
                  "the state " + syntax.quote(place) + " is never reached from the start";
              found.add(
                  Diagnostic.of(
                      Code.UNREACHABLE_STATE, Severity.WARNING, syntax.spanOf(place), message));
            }
          });
    }
    return found;
  }

  /**
   * The same for a tree automaton, where it is only an info. One that is nearly another state is a
   * doubt.
   */
  public static void find(WrittenAutomaton automaton, PropertyRemarks remarks) {
    SyntaxTree<?> syntax = automaton.syntax;
    Map<String, List<String>> next = new HashMap<>();
    for (SchemeItem.OfProperty line : automaton.lines) {
      PropertyTransition transition = requireNonNull(line.transition());
      List<String> targets =
          next.computeIfAbsent(transition.source().name(), state -> new ArrayList<>());
      transition.targets().forEach(target -> targets.add(target.name()));
    }
    String initial = automaton.initial.name();
    Set<String> reached = reachedFrom(initial, next);
    Set<String> live = new LinkedHashSet<>(automaton.firstHeads.keySet());
    live.retainAll(reached);
    int searches = 0;
    for (Map.Entry<String, ItemRegion> head : automaton.firstHeads.entrySet()) {
      if (!reached.contains(head.getKey())) {
        String message =
            "the state "
                + syntax.quote(head.getValue())
                + " is never reached from the initial state `"
                + initial
                + "`";
        Diagnostic found =
            Diagnostic.of(
                Code.UNREACHABLE_STATE, Severity.INFO, syntax.spanOf(head.getValue()), message);
        Optional<Origin> meant =
            searches++ < SpellingSuggestions.MOST_SEARCHES
                ? automaton.meantByHead(head.getKey(), live)
                : Optional.empty();
        meant.ifPresentOrElse(
            other -> remarks.doubt(SpellingSuggestions.asking(found, syntax, other)),
            () -> remarks.note(found));
      }
    }
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return SpellingSuggestions.answer(file, diagnostic);
  }

  private static Set<String> reachedFrom(String start, Map<String, List<String>> next) {
    Set<String> reached = new HashSet<>(List.of(start));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (String state : next.getOrDefault(open.remove(), List.of())) {
        if (reached.add(state)) {
          open.add(state);
        }
      }
    }
    return reached;
  }
}
