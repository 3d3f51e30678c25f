package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.Item;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.pda.NameMention;
import hors.theory.automaton.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the states that have no transitions, and those that nothing leads to. */
public final class StateDiagnostics {
  private final SyntaxTree<AutomatonItem> syntax;
  private final Map<String, ItemRegion> firstHeads = new LinkedHashMap<>();
  private final Map<String, ItemRegion> firstUses = new LinkedHashMap<>();
  private boolean whole = true;

  public StateDiagnostics(SyntaxTree<AutomatonItem> syntax) {
    this.syntax = syntax;
    for (Item<AutomatonItem> item : syntax.items()) {
      boolean broken = item.content() instanceof AutomatonItem.Broken;
      whole &= !broken;
      for (NameMention mention : item.content().mentions()) {
        // A broken line has its diagnostic, and a name that it uses may be part of the slip.
        if (mention.kind() == NameMention.Kind.STATE && (mention.defines() || !broken)) {
          (mention.defines() ? firstHeads : firstUses).putIfAbsent(mention.name(), mention.place());
        }
      }
    }
  }

  public List<Diagnostic> find(AutomatonItem.@Nullable Start start, List<Transition> transitions) {
    List<Diagnostic> found = new ArrayList<>();
    if (!syntax.endsInComment()) {
      firstUses.forEach(
          (state, place) -> {
            if (!firstHeads.containsKey(state)) {
              String fault = " has no transitions, so no node appears once it is entered";
              found.add(warning(Code.UNDEFINED_STATE, place, fault));
            }
          });
    }
    // With a misspelt start, every state would seem out of reach.
    if (whole && start != null && firstHeads.containsKey(start.state())) {
      Set<String> reached = reachedFrom(start.state(), transitions);
      firstHeads.forEach(
          (state, place) -> {
            if (!reached.contains(state)) {
              found.add(warning(Code.UNREACHABLE_STATE, place, " is never reached from the start"));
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

  private Diagnostic warning(Code code, ItemRegion place, String fault) {
    String message = "the state " + syntax.quote(place) + fault;
    return Diagnostic.of(code, Severity.WARNING, syntax.spanOf(place), message);
  }
}
