package hors.pictures.tree;

import hors.analysis.result.PlacedCounterexample;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The value tree around a counterexample; of a long one, around its end. The counterexample's own
 * nodes are known, so the scheme is evaluated only for what the user unfolds beside them.
 */
public final class CounterexampleUnfolding {
  private static final int LEVELS = 100;
  private static final int NODES = 200;

  private record Edge(int parent, int child) {}

  private final TypedScheme scheme;
  private final List<PlacedCounterexample.Node> nodes;
  private final Map<Edge, Integer> children = new HashMap<>();
  private final Map<Integer, Tree.Node> evaluated = new HashMap<>();
  private final Map<UnfoldedNode, PlacedCounterexample.Node> matched = new HashMap<>();
  private final int levelsAbove;
  private final Unfolding unfolding;

  /**
   * Unfolds a counterexample that has a node. Needs a deep stack.
   *
   * @param below as for an {@link Unfolding}, with paths from the first node on show
   */
  public CounterexampleUnfolding(
      TypedScheme scheme,
      PlacedCounterexample counterexample,
      UnfoldLimits usual,
      Map<String, UnfoldLimits> below,
      long allSteps) {
    this.scheme = scheme;
    nodes = counterexample.nodes();
    for (int i = 1; i < nodes.size(); i++) {
      children.put(new Edge(nodes.get(i).parent(), nodes.get(i).child()), i);
    }
    List<Integer> route = counterexample.route();
    boolean endsInRejection = nodes.get(route.get(route.size() - 1)).rejected();
    levelsAbove = endsInRejection ? Math.max(0, route.size() - LEVELS) : 0;
    int top = route.get(levelsAbove);
    UnfoldLimits one = new UnfoldLimits(1, usual.nodes(), usual.steps());
    Map<String, UnfoldLimits> limits = new HashMap<>(below);
    open(top, "", top + NODES, one, limits);
    unfolding = new Unfolding(known(top), one, limits, allSteps);
    match(unfolding.root(), top);
  }

  /** Shows each node before the index {@code end}, except where the user has chosen otherwise. */
  private void open(
      int index, String path, int end, UnfoldLimits one, Map<String, UnfoldLimits> limits) {
    if (index < end && limits.putIfAbsent(path, one) == null) {
      for (int child : nodes.get(index).next()) {
        String longer = (path.isEmpty() ? "" : path + ".") + child;
        childOf(index, child).ifPresent(next -> open(next, longer, end, one, limits));
      }
    }
  }

  private Optional<Integer> childOf(int index, int child) {
    return Optional.ofNullable(children.get(new Edge(index, child)));
  }

  private Tree known(int index) {
    return steps -> {
      String label = nodes.get(index).label();
      int arity = scheme.typeOf(new Term.Terminal(label, Origin.NONE)).arguments().size();
      List<Tree> subtrees = new ArrayList<>();
      for (int child = 1; child <= arity; child++) {
        subtrees.add(childOf(index, child).map(this::known).orElse(evaluatedChild(index, child)));
      }
      return new Tree.Node(label, subtrees, Origin.NONE);
    };
  }

  private Tree evaluatedChild(int parent, int child) {
    return steps -> {
      Tree.Outcome above = evaluate(parent, steps);
      return above instanceof Tree.Node node ? node.children().get(child - 1).unfold(steps) : above;
    };
  }

  private Tree.Outcome evaluate(int index, long steps) {
    Tree.Outcome outcome = evaluated.get(index);
    if (outcome == null) {
      PlacedCounterexample.Node node = nodes.get(index);
      outcome =
          (index == 0 ? Evaluator.treeOf(scheme) : evaluatedChild(node.parent(), node.child()))
              .unfold(steps);
    }
    if (outcome instanceof Tree.Node found) {
      evaluated.put(index, found);
    }
    return outcome;
  }

  private void match(UnfoldedNode shown, int index) {
    matched.put(shown, nodes.get(index));
    for (int i = 0; i < shown.children().size(); i++) {
      UnfoldedNode child = shown.children().get(i);
      childOf(index, i + 1).ifPresent(next -> match(child, next));
    }
  }

  public UnfoldedNode root() {
    return unfolding.root();
  }

  /** How many nodes lie between the tree's root and the {@link #root} on show. */
  public int levelsAbove() {
    return levelsAbove;
  }

  /** What the counterexample has at a place, if that is part of it. */
  public Optional<PlacedCounterexample.Node> at(UnfoldedNode place) {
    return Optional.ofNullable(matched.get(place));
  }
}
