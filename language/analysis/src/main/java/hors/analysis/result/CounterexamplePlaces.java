package hors.analysis.result;

import hors.analysis.result.PlacedCounterexample.Ending;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import hors.theory.property.Formula;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.verification.Decision;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Leads the nodes of a counterexample back to the user's file, and its states to their words. */
final class CounterexamplePlaces {
  private final Counterexample found;
  private final Decision.Violated decision;
  private final Analysis file;
  private final WrittenProperty property;
  private final Set<String> spokenOf;
  private final Map<List<Counterexample.Reading>, List<String>> owed = new HashMap<>();

  /** A long path makes the same few calls again and again. */
  private final IdentityHashMap<Term.Nonterminal, Optional<PlacedCounterexample.Call>> placedCalls =
      new IdentityHashMap<>();

  CounterexamplePlaces(Decision.Violated decision, Analysis file, WrittenProperty property) {
    found = decision.counterexample();
    this.decision = decision;
    this.file = file;
    this.property = property;
    spokenOf =
        property.meaning() instanceof Formula formula ? Set.copyOf(formula.terminals()) : Set.of();
  }

  PlacedCounterexample place() {
    List<Counterexample.Node> given = found.nodes();
    List<Origin> origins = file.originsOf(given);
    List<PlacedCounterexample.Node> nodes = new ArrayList<>();
    for (Counterexample.Node node : given) {
      int index = nodes.size();
      boolean isLastOfBranch = index + 1 == given.size() || given.get(index + 1).parent() != index;
      boolean changesState = !isLastOfBranch && !states(node).equals(states(given.get(index + 1)));
      nodes.add(
          new PlacedCounterexample.Node(
              node.parent(),
              node.child(),
              node.label(),
              file.findSpan(origins.get(index)).orElse(property.mark()),
              new ArrayList<>(1),
              decision.meanings().isEmpty() ? states(node) : List.of(),
              owed.computeIfAbsent(
                  node.readings(),
                  key -> decision.owedAt(node).stream().map(FormulaText::of).toList()),
              node.readings().stream()
                  .flatMap(reading -> reading.line().flatMap(file::findSpan).stream())
                  .toList(),
              node.readings().stream().anyMatch(Counterexample.Reading::rejects)
                  || (isLastOfBranch && found.complete() && !node.failedSearches().isEmpty()),
              changesState || spokenOf.contains(node.label()),
              rewriting(node)));
      if (node.parent() >= 0) {
        nodes.get(node.parent()).next().add(node.child());
      }
    }
    List<Span> doubtful =
        property.doubts().stream()
            .map(Diagnostic::span)
            .filter(
                doubt ->
                    nodes.stream()
                        .flatMap(node -> node.transitions().stream())
                        .anyMatch(line -> line.contains(doubt)))
            .toList();
    if (found instanceof Counterexample.Loop loop) {
      return new PlacedCounterexample(
          List.copyOf(nodes), true, Ending.LOOP, loop.loopsTo(), doubtful);
    }
    Ending ending = found instanceof Counterexample.Infinite ? Ending.INFINITE : Ending.REJECTED;
    return new PlacedCounterexample(List.copyOf(nodes), found.complete(), ending, -1, doubtful);
  }

  private PlacedCounterexample.Rewriting rewriting(Counterexample.Node node) {
    List<PlacedCounterexample.Call> calls = new ArrayList<>();
    for (Term.Nonterminal call : node.calls().kept()) {
      boolean isStart = node.parent() < 0 && calls.isEmpty();
      (isStart
              ? placed(call, "")
              : placedCalls.computeIfAbsent(
                  call, key -> placed(call, file.ruleAt(call.origin()).orElse(""))))
          .ifPresent(calls::add);
    }
    Origin use = node.calls().use();
    return new PlacedCounterexample.Rewriting(
        file.ruleAt(use).or(() -> file.ruleAt(node.origin())).orElse(""),
        List.copyOf(calls),
        calls.isEmpty() ? 0 : node.calls().omitted(),
        file.findSpan(use));
  }

  private Optional<PlacedCounterexample.Call> placed(Term.Nonterminal call, String caller) {
    return file.findSpan(call.origin())
        .map(span -> new PlacedCounterexample.Call(call.name(), span, caller));
  }

  private static List<String> states(Counterexample.Node node) {
    return node.readings().stream().map(Counterexample.Reading::state).toList();
  }
}
