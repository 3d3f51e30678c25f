package hors.verification.testing;

import hors.theory.property.Formula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.SchemeBuilder;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tree of a scheme of order 0, as a graph whose root is the vertex 0. Properties are decided on
 * it straight from their definitions.
 *
 * @param labels {@code _bottom} for a vertex at which no node appears
 */
public record FiniteGraph(List<String> labels, List<List<Integer>> children) {
  private static final String BOTTOM = Counterexample.NO_NODE;

  /** With {@code branches} false, the tree is a single path. */
  public static FiniteGraph random(Random random, boolean branches) {
    List<String> inner = branches ? List.of("a", "b", "c", "f", "f", "g") : List.of("a", "b", "c");
    int size = 2 + random.nextInt(7);
    List<String> labels = new ArrayList<>();
    List<List<Integer>> children = new ArrayList<>();
    for (int vertex = 0; vertex < size; vertex++) {
      boolean ends = vertex > 0 && random.nextInt(6) == 0;
      List<String> choice = ends ? List.of("d", "e", BOTTOM) : inner;
      String label = choice.get(random.nextInt(choice.size()));
      labels.add(label);
      int arity = ends ? 0 : label.compareTo("f") < 0 ? 1 : 2;
      List<Integer> below = new ArrayList<>(random.ints(arity, 0, size).boxed().toList());
      if (arity > 0 && vertex + 1 < size && random.nextInt(4) > 0) {
        below.set(random.nextInt(arity), vertex + 1);
      }
      children.add(below);
    }
    return new FiniteGraph(labels, children);
  }

  /** The path of a counterexample; a finite one goes on with {@code rest} for ever. */
  public static FiniteGraph ofPath(Counterexample path, TypedScheme scheme, String rest) {
    List<String> labels =
        new ArrayList<>(path.nodes().stream().map(Counterexample.Node::label).toList());
    List<List<Integer>> children = new ArrayList<>();
    IntStream.range(1, labels.size()).forEach(next -> children.add(List.of(next)));
    String last = labels.get(labels.size() - 1);
    if (path instanceof Counterexample.Loop loop) {
      children.add(List.of(loop.loopsTo() + 1));
    } else if (last.equals(BOTTOM) || scheme.terminals().get(last).isGround()) {
      children.add(List.of());
    } else {
      children.addAll(Collections.nCopies(2, List.of(labels.size())));
      labels.add(rest);
    }
    return new FiniteGraph(labels, children);
  }

  /** A path from the root that ends, or closes a cycle after some steps. */
  public FiniteGraph randomPath(Random random) {
    List<Integer> visited = new ArrayList<>(List.of(0));
    List<List<Integer>> edges = new ArrayList<>();
    while (edges.size() < visited.size()) {
      List<Integer> below = children.get(visited.get(edges.size()));
      int next = below.isEmpty() ? -1 : below.get(random.nextInt(below.size()));
      if (next < 0 || (visited.contains(next) && random.nextBoolean())) {
        edges.add(next < 0 ? List.of() : List.of(visited.indexOf(next)));
      } else {
        edges.add(List.of(visited.size()));
        visited.add(next);
      }
    }
    return new FiniteGraph(visited.stream().map(labels::get).toList(), edges);
  }

  public TypedScheme scheme() {
    Rule[] rules = new Rule[labels.size()];
    for (int vertex = 0; vertex < rules.length; vertex++) {
      String head = labels.get(vertex).equals(BOTTOM) ? "N" + vertex : labels.get(vertex);
      Object[] body =
          Stream.concat(Stream.of(head), children.get(vertex).stream().map(next -> "N" + next))
              .toArray();
      rules[vertex] = SchemeBuilder.rule("N" + vertex, body);
    }
    return SchemeBuilder.scheme(rules);
  }

  /** Solves the acceptance game by nested fixed points, one for each priority. */
  public boolean isAcceptedBy(TreeAutomaton automaton) {
    AcceptanceOracle oracle = new AcceptanceOracle(automaton);
    int highest =
        oracle.states().stream().mapToInt(automaton.acceptance()::priority).max().orElseThrow();
    return winning(automaton, oracle, highest, new HashMap<>())
        .contains(new Position(0, automaton.initialState()));
  }

  private record Position(int vertex, String state) {}

  private Set<Position> winning(
      TreeAutomaton automaton,
      AcceptanceOracle oracle,
      int priority,
      Map<Integer, Set<Position>> outer) {
    Set<Position> all = new HashSet<>();
    oracle
        .states()
        .forEach(state -> vertices().forEach(vertex -> all.add(new Position(vertex, state))));
    if (priority >= 0) {
      Set<Position> next = priority % 2 == 0 ? all : Set.of();
      while (!next.equals(outer.put(priority, next))) {
        next = winning(automaton, oracle, priority - 1, new HashMap<>(outer));
      }
      return next;
    }
    all.removeIf(
        at -> {
          Set<Position> good = outer.get(automaton.acceptance().priority(at.state));
          return labels.get(at.vertex).equals(BOTTOM)
              ? !good.contains(at)
              : !oracle.accepts(
                  at.state,
                  labels.get(at.vertex),
                  move ->
                      good.contains(
                          new Position(
                              children.get(at.vertex).get(move.child() - 1), move.state())));
        });
    return all;
  }

  /** By labelling. That is right for a formula of CTL, and for any formula on a single path. */
  public boolean satisfies(Formula formula) {
    return where(formula, false).contains(0);
  }

  private Set<Integer> where(Formula formula, boolean onSomePath) {
    if (formula instanceof Formula.Unary unary) {
      Formula.Prefix operator = unary.operator();
      Set<Integer> inner = where(unary.operand(), operator == Formula.Prefix.SOME_PATH);
      return switch (operator) {
        case SOME_PATH, EVERY_PATH -> inner;
        case NOT -> such(at -> !inner.contains(at));
        case NEXT -> such(at -> steps(at, inner, onSomePath));
        case EVENTUALLY ->
            fixedPoint(false, (at, set) -> inner.contains(at) || steps(at, set, onSomePath));
        case ALWAYS ->
            fixedPoint(true, (at, set) -> inner.contains(at) && steps(at, set, onSomePath));
      };
    } else if (formula instanceof Formula.Binary binary) {
      Set<Integer> left = where(binary.left(), false);
      Set<Integer> right = where(binary.right(), false);
      return switch (binary.operator()) {
        case AND -> such(at -> left.contains(at) && right.contains(at));
        case OR -> such(at -> left.contains(at) || right.contains(at));
        case IMPLIES -> such(at -> !left.contains(at) || right.contains(at));
        case IFF -> such(at -> left.contains(at) == right.contains(at));
        case RELEASE ->
            fixedPoint(
                true,
                (at, set) ->
                    right.contains(at) && (left.contains(at) || steps(at, set, onSomePath)));
        case UNTIL, WEAK_UNTIL ->
            fixedPoint(
                binary.operator() == Formula.Infix.WEAK_UNTIL,
                (at, set) ->
                    right.contains(at) || (left.contains(at) && steps(at, set, onSomePath)));
      };
    } else if (formula instanceof Formula.Terminal terminal) {
      return such(at -> labels.get(at).equals(terminal.name()));
    }
    return switch ((Formula.Constant) formula) {
      case TRUE -> such(at -> true);
      case FALSE -> Set.of();
      case LEAF -> such(at -> children.get(at).isEmpty() && !labels.get(at).equals(BOTTOM));
      case BOTTOM -> such(at -> labels.get(at).equals(BOTTOM));
    };
  }

  private boolean steps(int from, Set<Integer> into, boolean onSomePath) {
    List<Integer> next = children.get(from).isEmpty() ? List.of(from) : children.get(from);
    return onSomePath ? next.stream().anyMatch(into::contains) : into.containsAll(next);
  }

  private Set<Integer> fixedPoint(boolean isGreatest, BiPredicate<Integer, Set<Integer>> holds) {
    Set<Integer> set = such(at -> isGreatest);
    for (int round = 0; round <= labels.size(); round++) {
      Set<Integer> before = set;
      set = such(at -> holds.test(at, before));
    }
    return set;
  }

  private Set<Integer> such(Predicate<Integer> holds) {
    return vertices().filter(holds).collect(Collectors.toSet());
  }

  private Stream<Integer> vertices() {
    return IntStream.range(0, labels.size()).boxed();
  }
}
