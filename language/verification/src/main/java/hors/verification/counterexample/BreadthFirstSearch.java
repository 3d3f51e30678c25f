package hors.verification.counterexample;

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
  private static final int BUDGET = 5_000;

  /** A node that appears within so many steps costs one unit of the budget. */
  private static final int QUICK_STEPS = 64;

  private static final int SLOW_STEPS = 1024;

  /** A place in the tree. */
  private static final class Place implements RejectionCondition.Children {
    final @Nullable Place parent;
    final Tree tree;
    final Set<Integer> asked = new TreeSet<>();
    final Set<Integer> rejecting = new LinkedHashSet<>();
    final Map<Integer, Place> children = new HashMap<>();
    int terminal;

    Place(@Nullable Place parent, Tree tree) {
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
  private int budget = BUDGET;

  BreadthFirstSearch(NegatedAutomaton automaton, WorkMeter meter) {
    this.automaton = automaton;
    this.meter = meter;
  }

  Optional<ClaimedPrefix> search(Tree tree) {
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
    meter.spend(QUICK_STEPS);
    budget--;
    Tree.Outcome outcome = place.tree.unfold(QUICK_STEPS);
    if (outcome == Tree.Missing.OUT_OF_STEPS) {
      budget -= SLOW_STEPS / QUICK_STEPS;
      outcome = place.tree.unfold(SLOW_STEPS);
    }
    if (outcome instanceof Tree.Node node) {
      place.terminal = automaton.terminal(node.label());
      for (int state : place.asked) {
        ask(automaton.condition(place.terminal, state), place, node);
      }
      for (Place above = place; above != null && update(above); ) {
        above = above.parent;
      }
    }
  }

  private void ask(RejectionCondition condition, Place place, Tree.Node node) {
    meter.spend(1);
    if (condition.form == RejectionCondition.Form.CHILD) {
      Place child = place.children.get(condition.child);
      if (child == null) {
        child = new Place(place, node.children().get(condition.child));
        place.children.put(condition.child, child);
        open.add(child);
      }
      child.asked.add(condition.state);
    }
    for (RejectionCondition part : condition.parts) {
      ask(part, place, node);
    }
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
