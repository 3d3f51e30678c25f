package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports a state that no transition leads to from the start. */
public final class UnreachableState extends DiagnosticKind {
  UnreachableState() {
    super(
        "The start of an automaton never leads to a state.",
        "Its transitions have no effect on the tree.");
  }

  public static List<Diagnostic> find(
      SyntaxTree<?> syntax, StatePlaces states, Automaton automaton) {
    List<Diagnostic> found = new ArrayList<>();
    // With a misspelt start or an unreadable line, any state could seem unreachable.
    if (states.complete && states.firstHeads.containsKey(automaton.start())) {
      Set<String> reached = reachedFrom(automaton.start(), automaton.transitions());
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

  private static Set<String> reachedFrom(String start, List<Transition> transitions) {
    Map<String, List<Transition>> byState =
        transitions.stream().collect(Collectors.groupingBy(Transition::state));
    Set<String> reached = new HashSet<>(List.of(start));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Transition transition : byState.getOrDefault(open.remove(), List.of())) {
        transition.ending().states().stream().filter(reached::add).forEach(open::add);
      }
    }
    return reached;
  }
}
