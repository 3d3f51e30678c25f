package hors.verification.counterexample;

import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.tree.Tree;
import hors.verification.counterexample.Counterexample.Node;
import hors.verification.counterexample.Counterexample.Reading;
import hors.verification.counterexample.Counterexample.Rejection;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes a counterexample of a claimed prefix. The nodes are taken from the scheme's own tree, and
 * the transitions as they were written are run on them, so a false claim is never shown.
 */
final class Replay {
  /** The steps for the whole prefix. Those that the first try at a node gets are not counted. */
  private static final long STEPS = 8_000_000;

  private static final int FIRST_TRY = 256;

  private final NegatedAutomaton automaton;
  private final WorkMeter meter;
  private final List<Node> nodes = new ArrayList<>();
  private Optional<Rejection> firstRejection = Optional.empty();
  private long steps = STEPS;
  private boolean isCut;

  Replay(NegatedAutomaton automaton, WorkMeter meter) {
    this.automaton = automaton;
    this.meter = meter;
  }

  Counterexample of(ClaimedPrefix prefix, boolean isClaimedComplete, Tree tree) {
    Set<TransitionFormula.Move> rejected = visit(prefix, tree, -1, 0);
    boolean isComplete = isClaimedComplete && !isCut;
    String initial = automaton.stateName(NegatedAutomaton.INITIAL_STATE);
    if (isComplete && !rejected.contains(new TransitionFormula.Move(0, initial))) {
      throw new IllegalStateException("the automaton does not reject the counterexample");
    }
    return isComplete
        ? new Counterexample.Finite(List.copyOf(nodes), firstRejection)
        : new Counterexample.Cut(List.copyOf(nodes), firstRejection);
  }

  /** Lists a node and those below it, and gives the moves of its parent that it fails. */
  private Set<TransitionFormula.Move> visit(
      ClaimedPrefix prefix, Tree tree, int parent, int child) {
    if (isCut
        || prefix.terminal == ClaimedPrefix.NO_NODE
        || !(unfold(tree) instanceof Tree.Node node)) {
      return Set.of();
    }
    if (!node.label().equals(automaton.terminalName(prefix.terminal))) {
      throw new IllegalStateException("the tree has another label than the counterexample");
    }
    int index = nodes.size();
    nodes.add(new Node(parent, child, node.label(), node.origin(), readings(prefix, node)));
    Set<TransitionFormula.Move> failedBelow = new HashSet<>();
    for (Map.Entry<Integer, ClaimedPrefix> entry : prefix.children.entrySet()) {
      int place = entry.getKey();
      failedBelow.addAll(visit(entry.getValue(), node.children().get(place), index, place + 1));
    }
    Set<TransitionFormula.Move> failed = new HashSet<>();
    for (int state : prefix.states) {
      if (fails(automaton.line(prefix.terminal, state), failedBelow)) {
        failed.add(new TransitionFormula.Move(child, automaton.stateName(state)));
      }
    }
    return failed;
  }

  private List<Reading> readings(ClaimedPrefix prefix, Tree.Node node) {
    List<Reading> readings = new ArrayList<>();
    for (int state : prefix.states) {
      Optional<TreeAutomaton.Line> line = automaton.line(prefix.terminal, state);
      Optional<Origin> origin = line.map(TreeAutomaton.Line::origin);
      Reading reading = new Reading(automaton.stateName(state), origin, fails(line, Set.of()));
      if (reading.rejects() && firstRejection.isEmpty()) {
        firstRejection =
            Optional.of(new Rejection(node.label(), node.origin(), reading.state(), origin));
      }
      readings.add(reading);
    }
    return List.copyOf(readings);
  }

  private Tree.Outcome unfold(Tree tree) {
    for (int tried = FIRST_TRY; ; tried *= 4) {
      meter.spend(tried);
      Tree.Outcome outcome = tree.unfold(tried);
      if (outcome == Tree.Missing.BOTTOM) {
        throw new IllegalStateException("the tree lacks a node of the counterexample");
      } else if (outcome instanceof Tree.Node) {
        return outcome;
      }
      steps -= 4L * tried;
      if (steps < 0) {
        isCut = true;
        return outcome;
      }
    }
  }

  private static boolean fails(
      Optional<TreeAutomaton.Line> line, Set<TransitionFormula.Move> failedMoves) {
    return line.isEmpty() || !holds(line.get().formula(), failedMoves);
  }

  private static boolean holds(TransitionFormula formula, Set<TransitionFormula.Move> failedMoves) {
    if (formula instanceof TransitionFormula.And and) {
      return !hasPart(and.parts(), false, failedMoves);
    }
    return formula instanceof TransitionFormula.Or or
        ? hasPart(or.parts(), true, failedMoves)
        : !failedMoves.contains(formula);
  }

  private static boolean hasPart(
      List<TransitionFormula> parts, boolean value, Set<TransitionFormula.Move> failedMoves) {
    for (TransitionFormula part : parts) {
      if (holds(part, failedMoves) == value) {
        return true;
      }
    }
    return false;
  }
}
