package hors.verification.temporal;

import hors.theory.property.Acceptance;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges the states of a formula's automaton that behave alike, by refining a partition. */
final class StateMerging {
  private StateMerging() {}

  static FormulaAutomaton of(FormulaAutomaton given, WorkMeter meter) {
    TreeAutomaton automaton = given.automaton();
    Acceptance acceptance = automaton.acceptance();
    Map<String, List<TreeAutomaton.Line>> lines = new LinkedHashMap<>();
    automaton
        .lines()
        .forEach(line -> lines.computeIfAbsent(line.state(), state -> new ArrayList<>()).add(line));
    // Each class of states is known by its first member.
    Map<String, String> classes = Map.of();
    for (int count = 0, before = -1; count != before; ) {
      Map<List<Object>, String> byBehaviour = new HashMap<>();
      Map<String, String> finer = new HashMap<>();
      for (Map.Entry<String, List<TreeAutomaton.Line>> entry : lines.entrySet()) {
        String state = entry.getKey();
        List<Object> behaviour = new ArrayList<>();
        behaviour.add(given.meanings().get(state) instanceof StateMeaning.OnSomePath);
        behaviour.add(acceptance.priority(state));
        behaviour.add(acceptance.acceptsMissingNode(state));
        for (TreeAutomaton.Line line : entry.getValue()) {
          behaviour.add(renamed(line.formula(), classes, meter));
        }
        finer.put(state, byBehaviour.computeIfAbsent(behaviour, key -> state));
      }
      classes = finer;
      before = count;
      count = byBehaviour.size();
    }
    List<TreeAutomaton.Line> kept = new ArrayList<>();
    for (TreeAutomaton.Line line : automaton.lines()) {
      if (line.state().equals(classes.get(line.state()))) {
        kept.add(
            new TreeAutomaton.Line(
                line.state(),
                line.terminal(),
                renamed(line.formula(), classes, meter),
                line.origin()));
      }
    }
    return new FormulaAutomaton(
        new TreeAutomaton(automaton.initialState(), kept, acceptance), given.meanings());
  }

  private static TransitionFormula renamed(
      TransitionFormula formula, Map<String, String> classes, WorkMeter meter) {
    meter.spend(4);
    if (formula instanceof TransitionFormula.Move move) {
      return new TransitionFormula.Move(move.child(), classes.getOrDefault(move.state(), ""));
    }
    List<TransitionFormula> parts =
        (formula instanceof TransitionFormula.And and
                ? and.parts()
                : ((TransitionFormula.Or) formula).parts())
            .stream().map(part -> renamed(part, classes, meter)).distinct().toList();
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return formula instanceof TransitionFormula.And
        ? new TransitionFormula.And(parts)
        : new TransitionFormula.Or(parts);
  }
}
