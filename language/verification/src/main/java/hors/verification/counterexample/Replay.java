package hors.verification.counterexample;

import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import hors.verification.counterexample.Counterexample.Node;
import hors.verification.counterexample.Counterexample.Reading;
import hors.verification.counterexample.Counterexample.Rejection;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Makes a counterexample of a claimed prefix. The nodes are taken from the scheme's own tree, and
 * the transitions as they were written are run on them, so a false claim is never shown.
 */
final class Replay {
  /** The steps for the whole prefix. Those that the first try at a node gets are not counted. */
  private static final long STEPS = 8_000_000;

  private static final int FIRST_TRY = 256;

  /** So many calls show where a run goes round without a node. */
  private static final int STEPS_WITHOUT_NODE = 12;

  private final Instance instance;
  private final NegatedAutomaton automaton;
  private final IntPredicate isSearch;
  private final WorkMeter meter;
  private final List<Node> nodes = new ArrayList<>();
  private Optional<Rejection> firstRejection = Optional.empty();
  private long steps = STEPS;
  private boolean isCut;

  /** No path shows why a state for which {@code isSearch} holds rejects, so it is not followed. */
  Replay(Instance instance, IntPredicate isSearch, WorkMeter meter) {
    this.instance = instance;
    this.isSearch = isSearch;
    this.meter = meter;
    automaton = instance.automaton();
  }

  Counterexample of(ClaimedPrefix prefix, boolean isClaimedComplete) {
    Set<TransitionFormula.Move> rejected =
        visit(prefix, Evaluator.treeOf(instance.written()), -1, 0);
    boolean isComplete = isClaimedComplete && !isCut;
    if (isComplete && !rejected.contains(move(0, NegatedAutomaton.INITIAL_STATE))) {
      throw new IllegalStateException("the automaton does not reject the counterexample");
    }
    return isComplete
        ? new Counterexample.Finite(List.copyOf(nodes), firstRejection)
        : new Counterexample.Cut(List.copyOf(nodes), firstRejection);
  }

  /**
   * Whether the state rejects a node, if its one child is rejected in the states of {@code next}.
   */
  boolean passesRejectionUp(Node node, String state, Node next) {
    Set<TransitionFormula.Move> failed = new HashSet<>();
    next.readings()
        .forEach(each -> failed.add(new TransitionFormula.Move(next.child(), each.state())));
    return fails(
        automaton.line(automaton.terminal(node.label()), automaton.state(state)),
        move -> failed.contains(move) || node.failedSearches().contains(move.state()));
  }

  /** Lists a node and those below it, and gives the moves of its parent that it fails. */
  private Set<TransitionFormula.Move> visit(
      ClaimedPrefix prefix, Evaluator.Closure tree, int parent, int child) {
    Set<TransitionFormula.Move> failed = new HashSet<>();
    List<Integer> states = prefix.states.stream().filter(state -> !isSearch.test(state)).toList();
    prefix.states.stream().filter(isSearch::test).forEach(state -> failed.add(move(child, state)));
    if (isCut || prefix.terminal == ClaimedPrefix.UNEXPLORED || states.isEmpty()) {
      return failed;
    }
    if (prefix.terminal == ClaimedPrefix.NO_NODE) {
      visitMissing(states, tree, parent, child).forEach(state -> failed.add(move(child, state)));
      return failed;
    }
    Unfolded unfolded = unfold(tree, parent < 0);
    if (!(unfolded.outcome instanceof Tree.Node node)) {
      return failed;
    }
    if (!node.label().equals(automaton.terminalName(prefix.terminal))) {
      throw new IllegalStateException("the tree has another label than the counterexample");
    }
    int index = nodes.size();
    List<Reading> readings =
        states.stream().map(state -> reading(prefix.terminal, state, node.origin())).toList();
    nodes.add(
        new Node(
            parent,
            child,
            node.label(),
            node.origin(),
            readings,
            searchesFrom(prefix),
            unfolded.calls));
    Set<TransitionFormula.Move> failedBelow = new HashSet<>();
    prefix.children.forEach(
        (place, below) ->
            failedBelow.addAll(
                visit(below, (Evaluator.Closure) node.children().get(place), index, place + 1)));
    for (int state : states) {
      if (fails(automaton.line(prefix.terminal, state), failedBelow::contains)) {
        failed.add(move(child, state));
      }
    }
    return failed;
  }

  /** Lists a place that has been proved to have no node, and gives the states that reject that. */
  private List<Integer> visitMissing(
      List<Integer> states, Evaluator.Closure tree, int parent, int child) {
    CallRecorder recorder = recorder(parent < 0);
    if (tree.unfold(STEPS_WITHOUT_NODE, recorder) instanceof Tree.Node) {
      throw new IllegalStateException("the tree has a node that the counterexample lacks");
    }
    List<Term.Nonterminal> calls = recorder.calls().kept();
    Origin origin = calls.isEmpty() ? tree.term().origin() : calls.get(calls.size() - 1).origin();
    List<Integer> rejecting =
        states.stream()
            .filter(state -> !automaton.acceptance().acceptsMissingNode(automaton.stateName(state)))
            .toList();
    List<Reading> readings =
        rejecting.stream()
            .map(state -> new Reading(automaton.stateName(state), Optional.empty(), true))
            .toList();
    readings.forEach(reading -> noteRejection(Counterexample.NO_NODE, origin, reading));
    nodes.add(
        new Node(
            parent,
            child,
            Counterexample.NO_NODE,
            origin,
            readings,
            List.of(),
            new Counterexample.Calls(calls, 0, Origin.NONE)));
    return rejecting;
  }

  private List<String> searchesFrom(ClaimedPrefix prefix) {
    return prefix.children.values().stream()
        .flatMap(below -> below.states.stream())
        .filter(isSearch::test)
        .distinct()
        .map(automaton::stateName)
        .toList();
  }

  private Reading reading(int terminal, int state, Origin origin) {
    Optional<TreeAutomaton.Line> line = automaton.line(terminal, state);
    Reading reading =
        new Reading(
            automaton.stateName(state),
            line.map(TreeAutomaton.Line::origin),
            fails(line, move -> false));
    noteRejection(automaton.terminalName(terminal), origin, reading);
    return reading;
  }

  private void noteRejection(String label, Origin origin, Reading reading) {
    if (reading.rejects() && firstRejection.isEmpty()) {
      firstRejection = Optional.of(new Rejection(label, origin, reading.state(), reading.line()));
    }
  }

  private record Unfolded(Tree.Outcome outcome, Counterexample.Calls calls) {}

  private Unfolded unfold(Evaluator.Closure tree, boolean isRoot) {
    for (int tried = FIRST_TRY; ; tried *= 4) {
      CallRecorder recorder = recorder(isRoot);
      Tree.Outcome outcome = tree.unfold(tried, recorder);
      if (outcome == Tree.Missing.BOTTOM) {
        throw new IllegalStateException("the tree lacks a node of the counterexample");
      } else if (outcome == Tree.Missing.OUT_OF_STEPS) {
        steps -= 4L * tried;
        isCut = steps < 0;
      }
      if (isCut || outcome instanceof Tree.Node) {
        return new Unfolded(outcome, recorder.calls());
      }
    }
  }

  /** Rewriting begins with the start symbol, and the evaluator with its body. */
  private CallRecorder recorder(boolean isRoot) {
    CallRecorder recorder = new CallRecorder(meter);
    if (isRoot) {
      Rule start = instance.written().start();
      recorder.called(new Term.Nonterminal(start.name(), start.origin()));
    }
    return recorder;
  }

  private TransitionFormula.Move move(int child, int state) {
    return new TransitionFormula.Move(child, automaton.stateName(state));
  }

  private static boolean fails(
      Optional<TreeAutomaton.Line> line, Predicate<TransitionFormula.Move> hasFailed) {
    return line.isEmpty() || !holds(line.get().formula(), hasFailed);
  }

  private static boolean holds(
      TransitionFormula formula, Predicate<TransitionFormula.Move> hasFailed) {
    if (formula instanceof TransitionFormula.And and) {
      return and.parts().stream().allMatch(part -> holds(part, hasFailed));
    }
    return formula instanceof TransitionFormula.Or or
        ? or.parts().stream().anyMatch(part -> holds(part, hasFailed))
        : !hasFailed.test((TransitionFormula.Move) formula);
  }
}
