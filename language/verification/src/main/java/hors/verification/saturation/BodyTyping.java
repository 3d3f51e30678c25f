package hors.verification.saturation;

import hors.verification.instance.DemandFilter;
import hors.verification.instance.Expression;
import hors.verification.instance.Instance;
import hors.verification.instance.Priorities;
import hors.verification.instance.RejectionCondition;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds all the types of the expressions of a rule in one context, from the leaves up. */
public class BodyTyping {
  /** Knows the types of the rules. */
  public interface RuleTypes {
    /** The rule at the head of {@code application}, applied to the tuple of sets. */
    TypedApplication apply(RuleContext context, Expression application, int arguments);
  }

  private final Instance instance;
  private final IntersectionTypes types;
  private final InternedArrays arrays;
  private final WorkMeter meter;
  private final DemandFilter filter;
  private final IntPairMap nodeValues;
  private final IntPairMap parameterApplicationIndexes;
  private final List<TypedApplication> parameterApplications = new ArrayList<>();

  public BodyTyping(Instance instance, IntersectionTypes types, WorkMeter meter) {
    this.instance = instance;
    this.types = types;
    this.meter = meter;
    arrays = types.arrays;
    filter = new DemandFilter(instance, arrays, types::stateOf, meter);
    nodeValues = new IntPairMap(meter);
    parameterApplicationIndexes = new IntPairMap(meter);
  }

  /** Fills in the context's values and applications. */
  public void type(RuleContext context, RuleTypes rules) {
    type(context.rule.body(), context, rules);
  }

  /** Whether the condition holds for a node whose children have been typed. */
  public boolean holds(RejectionCondition condition, Expression node, RuleContext context) {
    meter.spend(condition.size);
    return condition.holds(
        (child, state) -> arrays.contains(context.values[node.arguments[child].index], state));
  }

  private int type(Expression expression, RuleContext context, RuleTypes rules) {
    if (!instance.isNeeded(expression)) {
      return InternedArrays.EMPTY;
    }
    meter.spend(1);
    int value =
        switch (expression.head) {
          case NUMERAL ->
              arrays.singleton(
                  types.firstNumber + Math.min(expression.symbol, instance.widestCase()));
          case CASE -> select(expression, context, rules);
          case TERMINAL -> node(expression, context, rules);
          case PARAMETER, RULE ->
              filter.demandedPart(apply(expression, context, rules), expression);
        };
    context.values[expression.index] = value;
    return value;
  }

  private int select(Expression choice, RuleContext context, RuleTypes rules) {
    int value = InternedArrays.EMPTY;
    for (int number : arrays.get(type(choice.arguments[0], context, rules))) {
      Expression branch = choice.branch(number - types.firstNumber);
      value =
          arrays.union(value, branch == null ? missingNode(choice) : type(branch, context, rules));
    }
    return value;
  }

  private int missingNode(Expression choice) {
    Priorities priorities = instance.automaton().priorities();
    return arrays.intern(
        IntStream.of(instance.demandedStates(choice))
            .filter(priorities::rejectsMissingNode)
            .toArray());
  }

  private int node(Expression node, RuleContext context, RuleTypes rules) {
    int[] key = typeArguments(node, context, rules, 2);
    key[key.length - 2] = instance.firstStateThatMayNotReject(node);
    key[key.length - 1] = instance.demand(node);
    int children = arrays.intern(key);
    int value = nodeValues.get(node.symbol, children);
    if (value == IntPairMap.ABSENT) {
      value = arrays.intern(atomsOf(node, context));
      nodeValues.put(node.symbol, children, value);
    }
    return value;
  }

  /** The atoms, in rising order, of a node whose children have been typed. */
  protected int[] atomsOf(Expression node, RuleContext context) {
    IntList rejecting = new IntList();
    for (int state : instance.demandedStates(node)) {
      if (holds(instance.condition(node, state), node, context)) {
        rejecting.add(state);
      }
    }
    return rejecting.toArray();
  }

  private int[] typeArguments(Expression parent, RuleContext context, RuleTypes rules, int spare) {
    int[] sets = new int[parent.arguments.length + spare];
    for (int i = 0; i < parent.arguments.length; i++) {
      sets[i] = type(parent.arguments[i], context, rules);
    }
    return sets;
  }

  private int apply(Expression application, RuleContext context, RuleTypes rules) {
    if (application.isLoneParameter()) {
      return context.parameters[application.symbol];
    }
    int arguments = arrays.intern(typeArguments(application, context, rules, 0));
    TypedApplication before = context.applications[application.index];
    if (before != null && before.arguments == arguments) {
      return before.value;
    }
    TypedApplication typed =
        application.head == Expression.Head.RULE
            ? rules.apply(context, application, arguments)
            : applyParameter(context.parameters[application.symbol], arguments);
    context.applications[application.index] = typed;
    context.hasNewArguments[application.index] = true;
    return typed.value;
  }

  private TypedApplication applyParameter(int headTypes, int arguments) {
    int index = parameterApplicationIndexes.get(headTypes, arguments);
    if (index != IntPairMap.ABSENT) {
      return parameterApplications.get(index);
    }
    TypedApplication typed = new TypedApplication(arguments);
    typed.fit(arrays.get(headTypes), types);
    meter.retain(200 + 4L * typed.fitting.size());
    parameterApplicationIndexes.put(headTypes, arguments, parameterApplications.size());
    parameterApplications.add(typed);
    return typed;
  }
}
