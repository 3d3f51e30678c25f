package hors.theory.rewrite;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the positions that only ever hold a selector: a written number, or a rule such as {@code
 * True x y -> x}. Branching on one of those cannot diverge, as branching on a computed one could.
 */
final class SelectorFlow {
  private final TypedScheme scheme;
  private final BitSet computed = new BitSet();

  /** For each position, one selector for each branch that can be picked there. */
  private final Map<TypePosition, Map<Integer, Term>> selectors = new HashMap<>();

  private record Arrival(TypePosition at, Term operand, int branch) {}

  SelectorFlow(TypedScheme scheme, LeastLevels levels, Budget budget) {
    this.scheme = scheme;
    Deque<Arrival> queue = new ArrayDeque<>();
    for (LevelConstraints.Closure closure : levels.constraints.closures) {
      if (canSelect(closure.at().type)) {
        queue.add(new Arrival(closure.at(), closure.operand(), branch(closure.operand())));
      }
    }
    while (!queue.isEmpty()) {
      Arrival arrival = queue.remove();
      if (isNew(arrival)) {
        budget.spend(1 + levels.from(arrival.at).size());
        levels.from(arrival.at).stream()
            .filter(LevelConstraint::passesAVariable)
            .forEach(on -> queue.add(new Arrival(on.lower(), arrival.operand, arrival.branch)));
      }
    }
  }

  /** The selectors at a position by the branch that they pick; none if anything else gets there. */
  Map<Integer, Term> at(TypePosition position) {
    return computed.get(position.id) ? Map.of() : selectors.getOrDefault(position, Map.of());
  }

  private boolean isNew(Arrival arrival) {
    if (computed.get(arrival.at.id)) {
      return false;
    }
    if (arrival.branch < 0) {
      computed.set(arrival.at.id);
      return true;
    }
    return selectors
            .computeIfAbsent(arrival.at, key -> new HashMap<>())
            .putIfAbsent(arrival.branch, arrival.operand)
        == null;
  }

  private static boolean canSelect(Type type) {
    return type instanceof Type.Numbers || (type.order() == 1 && type.target().isGround());
  }

  /** The branch that the operand picks, or -1 if it is no selector. */
  private int branch(Term operand) {
    if (operand instanceof Term.Nonterminal mention) {
      Rule rule = scheme.rule(mention.name());
      return rule.body() instanceof Term.Parameter use
          ? rule.parameters().indexOf(use.variable())
          : -1;
    }
    return operand instanceof Term.Numeral numeral ? numeral.value() : -1;
  }
}
