package hors.verification.saturation;

import hors.verification.instance.Expression;
import hors.verification.instance.Instance;
import hors.verification.instance.RejectionCondition;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the types of a rule in a context that has been typed: one for each least set of assumptions
 * from which its body gets an atom, or just one for each atom. It goes from the root down, and only
 * where the types of the expressions promise success.
 */
final class RuleTypeDerivation {
  private final Instance instance;
  private final OrderedTypes types;
  private final BodyTyping typing;
  private final WorkMeter meter;
  private final RuleContext context;
  private final boolean needsOnlyOne;
  private final IntPairMap knownIndexes;
  private final List<Assumptions> known = new ArrayList<>();

  RuleTypeDerivation(
      RuleContext context,
      Instance instance,
      OrderedTypes types,
      BodyTyping typing,
      boolean needsOnlyOne,
      WorkMeter meter) {
    this.context = context;
    this.instance = instance;
    this.types = types;
    this.typing = typing;
    this.meter = meter;
    this.needsOnlyOne = needsOnlyOne;
    knownIndexes = new IntPairMap(meter);
  }

  /** The types that end in other atoms than the given ones. */
  IntList ruleTypes(int knownAtoms) {
    IntList found = new IntList();
    Expression body = context.rule.body();
    for (int atom : types.arrays.get(context.values[body.index])) {
      if (types.arrays.contains(knownAtoms, atom)) {
        continue;
      }
      Assumptions alternatives = search(body, atom);
      for (int i = 0; i < alternatives.size(); i++) {
        found.add(types.ruleType(context.rule.arity, alternatives.get(i), atom));
      }
    }
    meter.giveBack();
    return found;
  }

  /** The assumptions under which an expression has a type that it is known to have. */
  private Assumptions derive(Expression expression, int goal) {
    meter.spend(2);
    if (expression.isLoneParameter()) {
      return search(expression, goal);
    }
    int index = knownIndexes.get(expression.index, goal);
    if (index != IntPairMap.ABSENT) {
      return known.get(index);
    }
    Assumptions assumptions = search(expression, goal);
    knownIndexes.put(expression.index, goal, known.size());
    known.add(assumptions);
    return assumptions;
  }

  private Assumptions search(Expression expression, int goal) {
    return switch (expression.head) {
      case NUMERAL -> Assumptions.always();
      case CASE -> select(expression, goal);
      case TERMINAL -> satisfy(instance.condition(expression, goal), expression);
      case PARAMETER, RULE ->
          expression.isLoneParameter()
              ? Assumptions.that(expression.symbol, goal)
              : apply(expression, goal);
    };
  }

  private boolean isEnough(Assumptions alternatives) {
    return needsOnlyOne ? alternatives.size() > 0 : alternatives.isUnconditional();
  }

  private Assumptions select(Expression choice, int goal) {
    Assumptions any = Assumptions.never();
    Expression scrutinee = choice.arguments[0];
    for (int number : types.arrays.get(context.values[scrutinee.index])) {
      Expression branch = choice.branch(number);
      if (branch != null && types.arrays.contains(context.values[branch.index], goal)) {
        any.addAll(derive(scrutinee, number).and(derive(branch, goal), meter), meter);
      }
    }
    return any;
  }

  private Assumptions satisfy(RejectionCondition condition, Expression node) {
    if (condition.form == RejectionCondition.Form.CHILD) {
      return derive(node.arguments[condition.child], condition.state);
    }
    boolean needsAll = condition.form == RejectionCondition.Form.ALL;
    Assumptions found = needsAll ? Assumptions.always() : Assumptions.never();
    for (RejectionCondition part : condition.parts) {
      if (needsAll) {
        found = found.and(satisfy(part, node), meter);
      } else if (!isEnough(found) && typing.holds(part, node, context)) {
        found.addAll(satisfy(part, node), meter);
      }
    }
    return found;
  }

  private Assumptions apply(Expression application, int goal) {
    IntList fitting = context.fitting(application);
    Assumptions any = Assumptions.never();
    meter.spend(fitting.size() >> 3);
    for (int i = 0; i < fitting.size() && !isEnough(any); i += 2) {
      int left = fitting.get(i + 1);
      if (left != goal && (types.isAtom(goal) || !types.isSubtype(left, goal))) {
        continue;
      }
      int type = fitting.get(i);
      Assumptions all =
          application.head == Expression.Head.RULE
              ? Assumptions.always()
              : Assumptions.that(application.symbol, type);
      for (Expression argument : application.arguments) {
        for (int needed : types.arrays.get(types.argument(type))) {
          all = all.and(derive(argument, needed), meter);
        }
        type = types.result(type);
      }
      any.addAll(all, meter);
    }
    return any;
  }
}
