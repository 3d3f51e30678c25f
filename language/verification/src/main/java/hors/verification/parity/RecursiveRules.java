package hors.verification.parity;

import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.instance.Instance;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds rules that every cycle of calls goes through: those that a depth-first search meets again.
 */
final class RecursiveRules {
  private RecursiveRules() {}

  static List<FlatRule> of(Instance instance) {
    List<FlatRule> rules = instance.rules();
    BitSet found = new BitSet();
    boolean[] isOnPath = new boolean[rules.size()];
    int[] nextExpression = new int[rules.size()];
    Deque<FlatRule> path = new ArrayDeque<>(List.of(rules.get(0)));
    while (!path.isEmpty()) {
      FlatRule rule = path.element();
      isOnPath[rule.index] = nextExpression[rule.index] < rule.size();
      if (!isOnPath[rule.index]) {
        path.pop();
        continue;
      }
      Expression call = rule.expression(nextExpression[rule.index]++);
      if (call.head == Expression.Head.RULE && instance.isNeeded(call)) {
        if (isOnPath[call.symbol]) {
          found.set(call.symbol);
        } else if (nextExpression[call.symbol] == 0) {
          path.push(rules.get(call.symbol));
        }
      }
    }
    return found.stream().mapToObj(rules::get).toList();
  }
}
