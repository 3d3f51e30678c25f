package hors.pictures.tree;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.SchemeAnalysis;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Transition;
import hors.theory.scheme.Origin;
import hors.theory.tree.Tree;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The value tree around a counterexample; of a long one, around its end. A run of nodes at which
 * nothing happens stands as one. The counterexample's own nodes are known, so the file is evaluated
 * only for what the user unfolds beside them.
 */
public final class CounterexampleUnfolding {
  private static final int LEVELS = 100;
  private static final int NODES = 200;

  private record Edge(int parent, int child) {}

  private final Analysis file;
  private final PlacedCounterexample counterexample;

  /** The runs that stand as one node, by their first. */
  private final Map<Integer, PlacedCounterexample.Run> folds = new HashMap<>();

  private final Map<String, Integer> arities = new HashMap<>();
  private final List<PlacedCounterexample.Node> nodes;
  private final Map<Edge, Integer> children = new HashMap<>();
  private final Map<Integer, Tree.Node> evaluated = new HashMap<>();
  private final Map<UnfoldedNode, Integer> matched = new HashMap<>();
  private int nodesLeft = NODES;
  private final int levelsAbove;
  private final Unfolding unfolding;

  /**
   * Unfolds a counterexample that has a node. Needs a deep stack.
   *
   * @param opened the first nodes of the runs that are not to be folded
   * @param below as for an {@link Unfolding}, with paths from the first node on show
   */
  public CounterexampleUnfolding(
      Analysis file,
      PlacedCounterexample counterexample,
      Set<Integer> opened,
      UnfoldLimits usual,
      Map<String, UnfoldLimits> below,
      long allSteps) {
    this.file = file;
    this.counterexample = counterexample;
    counterexample.runs().stream()
        .filter(run -> run.size() > 1 && !opened.contains(run.start()))
        .forEach(run -> folds.put(run.start(), run));
    nodes = counterexample.nodes();
    for (int i = 1; i < nodes.size(); i++) {
      children.put(new Edge(nodes.get(i).parent(), nodes.get(i).child()), i);
    }
    List<Integer> route = counterexample.route();
    List<Integer> levels = new ArrayList<>();
    for (int level = 0;
        level < route.size();
        level += lastOf(route.get(level)) - route.get(level) + 1) {
      levels.add(level);
    }
    boolean showsEnd =
        counterexample.complete() || nodes.get(route.get(route.size() - 1)).rejected();
    levelsAbove = showsEnd ? levels.get(Math.max(0, levels.size() - LEVELS)) : 0;
    int top = route.get(levelsAbove);
    UnfoldLimits one = new UnfoldLimits(1, usual.nodes(), usual.steps());
    Map<String, UnfoldLimits> limits = new HashMap<>(below);
    open(top, "", one, limits);
    unfolding = new Unfolding(known(top), one, limits, allSteps);
    match(unfolding.root(), top);
  }

  /** Shows the first nodes from here, except where the user has chosen otherwise. */
  private void open(int index, String path, UnfoldLimits one, Map<String, UnfoldLimits> limits) {
    if (nodesLeft-- > 0 && limits.putIfAbsent(path, one) == null) {
      for (int child : folds.containsKey(index) ? List.of(1) : nodes.get(index).next()) {
        String longer = (path.isEmpty() ? "" : path + ".") + child;
        childOf(index, child).ifPresent(next -> open(next, longer, one, limits));
      }
    }
  }

  private int lastOf(int index) {
    return folds.containsKey(index) ? folds.get(index).end() - 1 : index;
  }

  /** A fold has one child, the node that follows it. */
  private Optional<Integer> childOf(int index, int child) {
    return folds.containsKey(index)
        ? Optional.of(lastOf(index) + 1)
        : Optional.ofNullable(children.get(new Edge(index, child)));
  }

  private Tree known(int index) {
    return steps -> {
      String label = nodes.get(index).label();
      int arity = folds.containsKey(index) ? 1 : arities.computeIfAbsent(label, this::arityOf);
      List<Tree> subtrees = new ArrayList<>();
      for (int child = 1; child <= arity; child++) {
        subtrees.add(childOf(index, child).map(this::known).orElse(evaluatedChild(index, child)));
      }
      return new Tree.Node(label, subtrees, Origin.NONE);
    };
  }

  private int arityOf(String label) {
    if (file instanceof SchemeAnalysis scheme) {
      Type type = scheme.typed().terminals().get(label);
      return type == null ? 0 : type.arguments().size();
    }
    return ((AutomatonAnalysis) file)
        .automaton().transitions().stream()
            .map(Transition::ending)
            .filter(ending -> ending instanceof Ending.Emit emit && emit.terminal().equals(label))
            .mapToInt(ending -> ending.states().size())
            .findFirst()
            .orElse(0);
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
          (index == 0 ? file.tree().orElseThrow() : evaluatedChild(node.parent(), node.child()))
              .unfold(steps);
    }
    if (outcome instanceof Tree.Node found) {
      evaluated.put(index, found);
    }
    return outcome;
  }

  private void match(UnfoldedNode shown, int index) {
    matched.put(shown, index);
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
    return Optional.ofNullable(matched.get(place)).map(nodes::get);
  }

  /** The run that a place stands for, if it does. */
  public Optional<PlacedCounterexample.Run> foldAt(UnfoldedNode place) {
    return Optional.ofNullable(matched.get(place)).map(folds::get);
  }

  PlacedCounterexample counterexample() {
    return counterexample;
  }

  /** The place of the node of that index, if it is on show. */
  Optional<UnfoldedNode> placeOf(int index) {
    return matched.entrySet().stream()
        .filter(each -> each.getValue() == index)
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
