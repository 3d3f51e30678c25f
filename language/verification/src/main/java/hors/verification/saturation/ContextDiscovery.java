package hors.verification.saturation;

import hors.verification.instance.ArgumentFlow;
import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.instance.Instance;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * Finds the contexts in which each rule must be typed. Arguments that are written together stay
 * together, so a rule is not typed under the product of all that its parameters can be.
 */
final class ContextDiscovery implements ArgumentFlow.Receiver {
  /** The partial applications that are written at one slot, and the arguments that they may get. */
  private record SlotApplications(ArgumentTuples remaining, List<PartialApplication> functions) {}

  private record PartialApplication(Expression expression, ArgumentTuples given) {}

  /** A tuple with all the arguments for the head of an expression. */
  private record FullApplication(Expression expression, int arguments) {}

  private final Instance instance;
  private final InternedArrays arrays;
  private final ContextPolicy policy;
  private final WorkMeter meter;
  private final ArgumentFlow flow;
  private final SlotApplications[] applicationsAtSlot;
  private final PartialApplication[][] partialApplications;
  private final ArgumentTuples[] parametersOfRule;
  private final Deque<FullApplication> undelivered = new ArrayDeque<>();
  private final IntList removed = new IntList();
  private final IntPairMap offered;
  private final IntPairMap contextIndexes;
  private final List<RuleContext> contexts = new ArrayList<>();
  private int reported;

  ContextDiscovery(
      Instance instance, InternedArrays arrays, ContextPolicy policy, WorkMeter meter) {
    this.policy = policy;
    this.instance = instance;
    this.arrays = arrays;
    this.meter = meter;
    applicationsAtSlot = new SlotApplications[instance.slotCount()];
    partialApplications = new PartialApplication[instance.rules().size()][];
    parametersOfRule = new ArgumentTuples[instance.rules().size()];
    offered = new IntPairMap(meter);
    contextIndexes = new IntPairMap(meter);
    flow = new ArgumentFlow(instance, this, meter);
    enter(instance.rules().get(0), InternedArrays.EMPTY);
  }

  /**
   * Passes on the arguments of those applications in a context that have new ones, and tells
   * whether they take the place of earlier ones.
   */
  boolean passOn(RuleContext context) {
    boolean replaces = false;
    meter.spend(1 + (context.values.length >> 3));
    for (int i = 0; i < context.values.length; i++) {
      if (context.hasNewArguments[i]) {
        context.hasNewArguments[i] = false;
        replaces |= context.wasPassedOn;
        Expression expression = context.rule.expression(i);
        int arguments = Objects.requireNonNull(context.applications[i]).arguments;
        if (expression.isFunction) {
          give(partialApplication(context.rule, expression), arguments);
        } else {
          undelivered.add(new FullApplication(expression, arguments));
        }
      }
    }
    context.wasPassedOn = true;
    return replaces;
  }

  /** The contexts that have been found since the last call. */
  List<RuleContext> newContexts() {
    while (!undelivered.isEmpty()) {
      FullApplication next = undelivered.remove();
      if (next.expression.head == Expression.Head.RULE) {
        enter(instance.rules().get(next.expression.symbol), next.arguments);
      } else {
        flow.send(next.expression, next.arguments);
      }
    }
    List<RuleContext> found = contexts.subList(reported, contexts.size());
    reported = contexts.size();
    return found;
  }

  @Override
  public void receive(int slot, int tuple) {
    SlotApplications atSlot = applicationsAt(slot);
    removed.clear();
    int remaining = atSlot.remaining.add(tuple, removed);
    if (remaining != ArgumentTuples.NOTHING_NEW) {
      for (PartialApplication function : atSlot.functions) {
        for (int given : function.given.toArray()) {
          complete(function, given, remaining);
        }
      }
    }
  }

  private void give(PartialApplication function, int tuple) {
    removed.clear();
    int given = function.given.add(tuple, removed);
    if (given != ArgumentTuples.NOTHING_NEW) {
      for (int remaining :
          applicationsAt(instance.targetSlot(function.expression)).remaining.toArray()) {
        complete(function, given, remaining);
      }
    }
  }

  private void complete(PartialApplication function, int given, int remaining) {
    meter.spend(2);
    undelivered.add(new FullApplication(function.expression, arrays.concatenate(given, remaining)));
  }

  private void enter(FlatRule rule, int arguments) {
    meter.spend(2);
    if (!policy.isExact() && !offered.put(rule.index, arguments, 0)) {
      return;
    }
    if (parametersOfRule[rule.index] == null) {
      parametersOfRule[rule.index] = policy.newTuples(arrays, meter);
    }
    removed.clear();
    int parameters = parametersOfRule[rule.index].add(arguments, removed);
    if (parameters != ArgumentTuples.NOTHING_NEW) {
      for (int i = 0; i < removed.size(); i++) {
        contexts.get(contextIndexes.get(rule.index, removed.get(i))).isSubsumed = true;
      }
      if (!policy.isExact()) {
        contextIndexes.put(rule.index, parameters, contexts.size());
      }
      contexts.add(new RuleContext(rule, arrays.get(parameters)));
    }
  }

  private SlotApplications applicationsAt(int slot) {
    if (applicationsAtSlot[slot] == null) {
      applicationsAtSlot[slot] =
          new SlotApplications(policy.newTuples(arrays, meter), new ArrayList<>(1));
    }
    return applicationsAtSlot[slot];
  }

  private PartialApplication partialApplication(FlatRule rule, Expression expression) {
    if (partialApplications[rule.index] == null) {
      partialApplications[rule.index] = new PartialApplication[rule.size()];
    }
    PartialApplication[] ofRule = partialApplications[rule.index];
    if (ofRule[expression.index] == null) {
      PartialApplication made = new PartialApplication(expression, policy.newTuples(arrays, meter));
      applicationsAt(instance.targetSlot(expression)).functions.add(made);
      ofRule[expression.index] = made;
    }
    return ofRule[expression.index];
  }
}
