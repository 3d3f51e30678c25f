package hors.verification.counterexample;

import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.RejectionCondition;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a rejected prefix near the root by plain unfolding. It needs no engine, and what it
 * finds is the shallowest one, but for nodes that take very long to appear.
 */
final class BreadthFirstSearch {

  /** A node that appears within so many steps costs one unit of the budget. */
  private static final int QUICK_STEPS = 64;

  /** A place in the tree. */
  private static final class Place implements RejectionCondition.Children {
    final @Nullable Place parent;
    final Evaluator.Closure tree;
    final Set<Integer> asked = new TreeSet<>();
    final Set<Integer> rejecting = new LinkedHashSet<>();
    final Map<Integer, Place> children = new HashMap<>();
    int terminal;

    Place(@Nullable Place parent, Evaluator.Closure tree) {
      this.parent = parent;
      this.tree = tree;
    }

    @Override
    public boolean isRejected(int child, int state) {
      Place place = children.get(child);
      return place != null && place.rejecting.contains(state);
    }
  }

  private final NegatedAutomaton automaton;
  private final WorkMeter meter;
  private final Deque<Place> open = new ArrayDeque<>();
  private final Evaluator.Observer stepCounter;
  private final int slowSteps;
  private int budget;

  /** Gives a node {@code slowSteps} at most. */
  BreadthFirstSearch(NegatedAutomaton automaton, int budget, int slowSteps, WorkMeter meter) {
    this.budget = budget;
    this.slowSteps = slowSteps;
    stepCounter =
        new Evaluator.Observer() {
          @Override
          public void made(Evaluator.Closure closure) {
            meter.spend(1);
          }

          @Override
          public void stepped() {
            meter.spend(1);
          }
        };
    this.automaton = automaton;
    this.meter = meter;
  }

  Optional<ClaimedPrefix> search(Evaluator.Closure tree) {
    Place root = new Place(null, tree);
    root.asked.add(NegatedAutomaton.INITIAL_STATE);
    open.add(root);
    while (budget > 0 && !open.isEmpty() && root.rejecting.isEmpty()) {
      visit(open.remove());
    }
    if (root.rejecting.isEmpty()) {
      return Optional.empty();
    }
    ClaimedPrefix prefix = new ClaimedPrefix();
    explain(root, NegatedAutomaton.INITIAL_STATE, prefix);
    return Optional.of(prefix);
  }

  private void visit(Place place) {
    meter.spend(16);
    meter.borrow(200);
    budget--;
    Tree.Outcome outcome = place.tree.unfold(QUICK_STEPS, stepCounter);
    if (outcome == Tree.Missing.OUT_OF_STEPS) {
      budget -= slowSteps / QUICK_STEPS;
      outcome = place.tree.unfold(slowSteps, stepCounter);
    }
    if (outcome instanceof Tree.Node node) {
      place.terminal = automaton.terminal(node.label());
      for (int state : place.asked) {
        automaton.condition(place.terminal, state).forEachMove(move -> ask(move, place, node));
      }
      for (Place above = place; above != null && update(above); ) {
        above = above.parent;
      }
    }
  }

  private void ask(RejectionCondition move, Place place, Tree.Node node) {
    meter.spend(1);
    Place child = place.children.get(move.child);
    if (child == null) {
      meter.borrow(400);
      child = new Place(place, (Evaluator.Closure) node.children().get(move.child));
      place.children.put(move.child, child);
      open.add(child);
    }
    child.asked.add(move.state);
  }

  /** Tells whether another state now rejects the place. */
  private boolean update(Place place) {
    meter.spend(place.asked.size());
    boolean hasGrown = false;
    for (int state : place.asked) {
      if (automaton.condition(place.terminal, state).holds(place)) {
        hasGrown |= place.rejecting.add(state);
      }
    }
    return hasGrown;
  }

  private void explain(Place place, int state, ClaimedPrefix prefix) {
    prefix.terminal = place.terminal;
    if (prefix.states.add(state)) {
      for (RejectionCondition move : automaton.condition(place.terminal, state).reasons(place)) {
        Place child = Objects.requireNonNull(place.children.get(move.child));
        explain(child, move.state, prefix.child(move.child));
      }
    }
  }
}
