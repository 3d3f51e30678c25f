package hors.verification.counterexample;

import static java.util.Objects.requireNonNull;

import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.RejectionCondition;
import hors.verification.instance.RejectionProof;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Evaluates the scheme by name, and goes only into those children that an engine's proof rejects.
 * Each call follows an older proof than its caller, so only the budget can keep it from the end.
 */
final class GuidedUnfolding {
  private static final int STEPS = 1_000_000;

  /** An expression with the arguments of its rule, and the values in the rule's proof. */
  private static final class Thunk {
    final Expression expression;
    final Thunk[] arguments;
    final int[] values;

    Thunk(Expression expression, Thunk[] arguments, int[] values) {
      this.expression = expression;
      this.arguments = arguments;
      this.values = values;
    }

    Thunk sibling(Expression other) {
      return other.isLoneParameter()
          ? arguments[other.symbol]
          : new Thunk(other, arguments, values);
    }
  }

  private record Goal(ClaimedPrefix prefix, Thunk tree, int state) {}

  private final Instance instance;
  private final RejectionProof proof;
  private final IntPredicate isSearch;
  private final WorkMeter meter;
  private final Deque<Goal> goals = new ArrayDeque<>();
  private int steps;
  private int nodes;

  /** The waiting arguments, the first on top, with the values that their writer gave them. */
  private Thunk[] stack = new Thunk[16];

  private int[] stackValues = new int[16];
  private int height;

  GuidedUnfolding(Instance instance, RejectionProof proof, IntPredicate isSearch, WorkMeter meter) {
    this.isSearch = isSearch;
    this.instance = instance;
    this.proof = proof;
    this.meter = meter;
  }

  /** Fills in the prefix, and tells whether it is complete. */
  boolean unfold(ClaimedPrefix root) {
    int initial = NegatedAutomaton.INITIAL_STATE;
    goals.push(new Goal(root, enter(instance.rules().get(0), initial), initial));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      if (goal.prefix.states.contains(goal.state) || isSearch.test(goal.state)) {
        goal.prefix.states.add(goal.state);
        continue;
      }
      if (goal.prefix.states.isEmpty() && ++nodes > Counterexample.MAX_NODES) {
        return false;
      }
      Thunk thunk = goal.tree;
      while (thunk.expression.head != Expression.Head.TERMINAL) {
        if (++steps > STEPS) {
          return false;
        }
        thunk = step(thunk, goal.state);
      }
      branch(goal, thunk);
    }
    return true;
  }

  private Thunk step(Thunk thunk, int state) {
    meter.spend(4);
    Expression expression = thunk.expression;
    if (expression.head == Expression.Head.CASE) {
      int number = proof.members(thunk.values[expression.arguments[0].index])[0];
      return thunk.sibling(requireNonNull(expression.branch(number)));
    }
    if (height + expression.arguments.length > stack.length) {
      stack = Arrays.copyOf(stack, 2 * (height + expression.arguments.length));
      stackValues = Arrays.copyOf(stackValues, stack.length);
    }
    for (int i = expression.arguments.length - 1; i >= 0; i--) {
      stack[height] = thunk.sibling(expression.arguments[i]);
      stackValues[height++] = thunk.values[expression.arguments[i].index];
    }
    // Wide rules count for more, so that the budget bounds the memory too.
    steps += expression.arguments.length >> 3;
    return expression.head == Expression.Head.PARAMETER
        ? thunk.arguments[expression.symbol]
        : enter(instance.rules().get(expression.symbol), state);
  }

  private Thunk enter(FlatRule rule, int state) {
    Thunk[] arguments = new Thunk[rule.arity];
    int[] values = new int[rule.arity];
    for (int i = 0; i < rule.arity; i++) {
      arguments[i] = stack[--height];
      values[i] = stackValues[height];
    }
    return new Thunk(rule.body(), arguments, proof.valuesIn(rule, values, state));
  }

  private void branch(Goal goal, Thunk node) {
    Expression[] children = node.expression.arguments;
    goal.prefix.terminal = node.expression.symbol;
    goal.prefix.states.add(goal.state);
    List<RejectionCondition> moves =
        instance
            .condition(node.expression, goal.state)
            .reasons(
                (child, state) ->
                    Arrays.binarySearch(proof.members(node.values[children[child].index]), state)
                        >= 0);
    steps += moves.size();
    for (int i = moves.size() - 1; i >= 0; i--) {
      RejectionCondition move = moves.get(i);
      goals.push(
          new Goal(goal.prefix.child(move.child), node.sibling(children[move.child]), move.state));
    }
  }
}
