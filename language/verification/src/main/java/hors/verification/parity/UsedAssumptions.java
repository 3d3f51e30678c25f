package hors.verification.parity;

import hors.verification.instance.AtomPriorities;
import hors.verification.instance.Expression;
import hors.verification.instance.Instance;
import hors.verification.instance.RejectionCondition;
import hors.verification.saturation.BodyTyping;
import hors.verification.saturation.RuleContext;
import hors.verification.work.IntList;
import hors.verification.work.WorkMeter;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the types of a rule in a context that has been typed. Each assumes exactly what one
 * derivation uses. Where a proof must be finite, every type is true and one derivation is enough.
 */
final class UsedAssumptions {
  private static final Set<AssumptionSet> NO_ASSUMPTION = Set.of(AssumptionSet.EMPTY);

  private final Instance instance;
  private final PriorityTypes types;
  private final AtomPriorities atoms;
  private final BodyTyping typing;
  private final RuleContext context;
  private final ParitySaturation.Breadth breadth;
  private final WorkMeter meter;
  private final Map<Long, Set<AssumptionSet>> known = new HashMap<>();

  UsedAssumptions(
      RuleContext context,
      Instance instance,
      PriorityTypes types,
      BodyTyping typing,
      ParitySaturation.Breadth breadth,
      WorkMeter meter) {
    this.context = context;
    this.instance = instance;
    this.types = types;
    this.typing = typing;
    this.breadth = breadth;
    this.meter = meter;
    atoms = types.atoms();
  }

  /** The types that end in one of the atoms of the body. */
  IntList ruleTypes(int atom) {
    IntList found = new IntList();
    for (AssumptionSet assumptions : derive(context.rule.body(), atom, atoms.atCall(atom))) {
      found.add(types.ruleType(context.rule.arity, assumptions.members, atom));
    }
    return found;
  }

  /** The sets of assumptions under which an expression has a type that it is known to have. */
  private Set<AssumptionSet> derive(Expression expression, int goal, int seen) {
    meter.spend(4);
    if (expression.isLoneParameter()) {
      return assuming(expression, goal, seen);
    }
    long key = ((long) expression.index << 32) | types.use(goal, seen);
    Set<AssumptionSet> alternatives = known.get(key);
    if (alternatives == null) {
      alternatives =
          switch (expression.head) {
            case NUMERAL -> NO_ASSUMPTION;
            case CASE -> select(expression, goal, seen);
            case TERMINAL -> satisfy(instance.condition(expression, goal), expression, goal, seen);
            case PARAMETER, RULE -> apply(expression, goal, seen);
          };
      known.put(key, alternatives);
    }
    return alternatives;
  }

  private Set<AssumptionSet> assuming(Expression application, int type, int seen) {
    return Set.of(AssumptionSet.of(application.symbol, types.use(type, seen)));
  }

  private boolean isEnough(Set<AssumptionSet> alternatives, int goal) {
    return !alternatives.isEmpty() && needsOnlyOne(goal);
  }

  private boolean needsOnlyOne(int goal) {
    return breadth == ParitySaturation.Breadth.ONE_DERIVATION
        || atoms.needsFiniteProof(types.target(goal));
  }

  private Set<AssumptionSet> select(Expression choice, int state, int seen) {
    Set<AssumptionSet> any = new LinkedHashSet<>();
    Expression scrutinee = choice.arguments[0];
    for (int number : types.arrays.get(context.values[scrutinee.index])) {
      Expression branch = choice.branch(atoms.valueOf(number));
      boolean fits =
          branch == null
              ? atoms.atCall(state) % 2 == 0
              : types.arrays.contains(context.values[branch.index], state);
      if (fits && !isEnough(any, state)) {
        Set<AssumptionSet> selected = derive(scrutinee, number, atoms.atCall(number));
        any.addAll(branch == null ? selected : both(selected, derive(branch, state, seen)));
      }
    }
    return any;
  }

  private Set<AssumptionSet> satisfy(
      RejectionCondition condition, Expression node, int state, int seen) {
    if (condition.form == RejectionCondition.Form.CHILD) {
      int below = atoms.atChild(seen, state, condition.state);
      return derive(node.arguments[condition.child], condition.state, below);
    }
    boolean needsAll = condition.form == RejectionCondition.Form.ALL;
    Set<AssumptionSet> found = needsAll ? NO_ASSUMPTION : new LinkedHashSet<>();
    for (RejectionCondition part : condition.parts) {
      if (needsAll) {
        found = both(found, satisfy(part, node, state, seen));
      } else if (!isEnough(found, state) && typing.holds(part, node, context)) {
        found.addAll(satisfy(part, node, state, seen));
      }
    }
    return found;
  }

  private Set<AssumptionSet> apply(Expression application, int goal, int seen) {
    Set<AssumptionSet> any = new LinkedHashSet<>();
    IntList heads = headTypes(application, goal);
    for (int i = 0; i < heads.size(); i++) {
      int type = heads.get(i);
      Set<AssumptionSet> all =
          application.head == Expression.Head.RULE
              ? NO_ASSUMPTION
              : assuming(application, type, seen);
      for (Expression argument : application.arguments) {
        for (int use : types.uses(type)) {
          all =
              both(all, derive(argument, types.typeOf(use), Math.max(seen, types.priorityOf(use))));
        }
        type = types.result(type);
      }
      any.addAll(all);
    }
    return any;
  }

  /** The types of the head that lead to the goal, and are worth a derivation. */
  private IntList headTypes(Expression application, int goal) {
    IntList fitting = context.fitting(application);
    meter.spend(fitting.size() >> 3);
    IntList heads = new IntList();
    for (int i = 0; i < fitting.size(); i += 2) {
      if (fitting.get(i + 1) == goal) {
        heads.add(fitting.get(i));
      }
    }
    if (needsOnlyOne(goal)) {
      int chosen =
          atoms.needsFiniteProof(types.target(goal)) ? heads.get(0) : furthestUnfolded(heads);
      heads.clear();
      heads.add(chosen);
    }
    return heads;
  }

  /** The latest type, unless an earlier one goes on from it. */
  private int furthestUnfolded(IntList heads) {
    int best = heads.get(heads.size() - 1);
    for (int i = heads.size() - 2; i >= 0; i--) {
      if (types.approximates(best, heads.get(i))) {
        best = heads.get(i);
      }
    }
    return best;
  }

  private Set<AssumptionSet> both(Set<AssumptionSet> left, Set<AssumptionSet> right) {
    if (left.equals(NO_ASSUMPTION)) {
      return right;
    }
    Set<AssumptionSet> unions = new LinkedHashSet<>();
    for (AssumptionSet first : left) {
      for (AssumptionSet second : right) {
        AssumptionSet union = first.union(second);
        meter.spend(4 + (union.members.length >> 1));
        if (unions.add(union)) {
          meter.borrow(130 + 8L * union.members.length);
        }
      }
    }
    return unions;
  }
}
