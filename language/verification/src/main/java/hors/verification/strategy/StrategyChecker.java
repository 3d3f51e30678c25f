package hors.verification.strategy;

import static java.util.Objects.requireNonNull;

import hors.theory.support.StrongComponents;
import hors.verification.instance.AtomPriorities;
import hors.verification.instance.Expression;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.strategy.Strategy.Binding;
import hors.verification.strategy.Strategy.Step;
import hors.verification.strategy.Strategy.Use;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Confirms that a strategy wins: each move is a typing of its rule, and no cycle of moves has an
 * odd highest priority. By Kobayashi and Ong (LICS 2009), the tree is then rejected.
 */
public final class StrategyChecker {
  /** One move relies on another, and the priority is the highest on the way. */
  private record Edge(int from, int to, int priority) {}

  private record Visit(Step step, int seen) {}

  private final Instance instance;
  private final AtomPriorities atoms;
  private final WorkMeter meter;
  private final Map<Binding, Integer> indexes = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();

  private StrategyChecker(Instance instance, WorkMeter meter) {
    this.instance = instance;
    this.meter = meter;
    atoms = new AtomPriorities(instance);
  }

  /** Throws an {@link IllegalStateException} that names the fault, if there is one. */
  public static void check(Strategy strategy, Instance instance, WorkMeter meter) {
    StrategyChecker checker = new StrategyChecker(instance, meter);
    Binding start = strategy.start();
    require(
        start.rule().equals(instance.rules().get(0))
            && start.type().atom == NegatedAutomaton.INITIAL_STATE,
        "it does not begin with the start symbol and the initial state");
    strategy.moves().keySet().forEach(each -> checker.indexes.put(each, checker.indexes.size()));
    strategy.moves().forEach((binding, body) -> checker.new Move(binding).checkBody(body));
    checker.checkCycles();
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException("the strategy is no proof: " + fault);
    }
  }

  private void checkCycles() {
    for (int odd :
        edges.stream().mapToInt(Edge::priority).filter(p -> p % 2 == 1).distinct().toArray()) {
      meter.spend(edges.size());
      List<List<Integer>> targets =
          Stream.<List<Integer>>generate(ArrayList::new).limit(indexes.size()).toList();
      edges.stream()
          .filter(edge -> edge.priority <= odd)
          .forEach(edge -> targets.get(edge.from).add(edge.to));
      StrongComponents components =
          new StrongComponents(
              targets.stream()
                  .map(list -> list.stream().mapToInt(i -> i).toArray())
                  .toArray(int[][]::new));
      for (Edge edge : edges) {
        require(
            edge.priority != odd
                || components.representative(edge.from) != components.representative(edge.to),
            "a cycle has an odd highest priority");
      }
    }
  }

  /** The derivation for one typed rule. */
  private final class Move {
    private final Binding binding;
    private final List<List<Use>> assumed = new ArrayList<>();
    private final Set<Visit> visited = new HashSet<>();

    Move(Binding binding) {
      this.binding = binding;
    }

    void checkBody(Step body) {
      Strategy.Type type = binding.type();
      for (; !type.isAtom(); type = type.result()) {
        assumed.add(type.uses);
      }
      require(assumed.size() == binding.rule().arity, "a type does not fit its rule");
      check(body, binding.rule().body(), type, atoms.atCall(type.atom));
    }

    private void check(Step step, Expression expression, Strategy.Type type, int seen) {
      meter.spend(4);
      require(
          step.expression.equals(expression) && step.type.equals(type),
          "a premise proves something else");
      if (visited.add(new Visit(step, seen))) {
        switch (expression.head) {
          case NUMERAL ->
              require(type.atom == atoms.number(expression.symbol), "a number is wrong");
          case CASE -> checkCase(step, seen);
          case TERMINAL -> checkNode(step, seen);
          case PARAMETER, RULE -> checkApplication(step, seen);
        }
      }
    }

    private void checkCase(Step choice, int seen) {
      require(!choice.premises.isEmpty(), "a case has no number");
      Step number = choice.premises.get(0);
      check(number, choice.expression.arguments[0], number.type, atoms.atCall(number.type.atom));
      Expression branch = choice.expression.branch(atoms.valueOf(number.type.atom));
      if (branch == null) {
        require(atoms.atCall(choice.type.atom) % 2 == 0, "a state accepts a missing node");
      } else {
        require(choice.premises.size() == 2, "a branch is not typed");
        check(choice.premises.get(1), branch, choice.type, seen);
      }
    }

    private void checkNode(Step node, int seen) {
      int state = node.type.atom;
      Set<List<Object>> rejected = new HashSet<>();
      for (Step child : node.premises) {
        check(child, child.expression, child.type, atoms.atChild(seen, state, child.type.atom));
        rejected.add(List.of(child.expression, child.type.atom));
      }
      require(
          instance
              .condition(node.expression, state)
              .holds(
                  (child, next) ->
                      rejected.contains(List.of(node.expression.arguments[child], next))),
          "the children are not enough for a transition");
    }

    private void checkApplication(Step step, int seen) {
      Expression application = step.expression;
      if (application.head == Expression.Head.PARAMETER) {
        require(
            assumed.get(application.symbol).contains(new Use(step.head, seen)),
            "a use is not assumed");
      } else {
        Binding callee = new Binding(instance.rules().get(application.symbol), step.head);
        require(indexes.containsKey(callee), "a typed rule has no move");
        edges.add(
            new Edge(
                requireNonNull(indexes.get(binding)), requireNonNull(indexes.get(callee)), seen));
      }
      Iterator<Step> premises = step.premises.iterator();
      Strategy.Type type = step.head;
      for (Expression argument : application.arguments) {
        require(!type.isAtom(), "a head has too many arguments");
        for (Use use : type.uses) {
          require(premises.hasNext(), "an argument is not typed");
          check(premises.next(), argument, use.type(), Math.max(seen, use.priority()));
        }
        type = type.result();
      }
      require(type.equals(step.type), "an application has another type");
    }
  }
}
