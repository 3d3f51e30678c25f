package hors.verification.instance;

import hors.theory.support.Budget;
import hors.theory.type.Type;
import hors.verification.instance.Expression.Head;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds which expressions can reach which parameters (0CFA), and in which states each may be read.
 *
 * <p>The sets of 0CFA can be quadratic in the scheme, so they are never built. The result is a
 * graph whose paths stand for them (Heintze and McAllester, PLDI 1997), which is linear at a fixed
 * order and arity.
 *
 * <p>The graph follows the types, which can be exponentially large. If it grows too much, it is
 * made again with just one slot for each type below the parameters, which lets more values through.
 */
final class FlowAnalysis {
  private static final int SLOTS_PER_EXPRESSION = 32;
  private static final int SPARE_SLOTS = 50_000;

  /** The first slots are those of the rules, in their order. */
  final List<FlowSlot> slots = new ArrayList<>();

  final InternedArrays stateSets;
  boolean hasRejectionSite;

  /** For each expression, the set of states in which its result may be asked for. */
  final int[] demands;

  /** For each application that is asked for, the slot of its head. */
  final int[] headSlots;

  /** For each argument of those, the slot that it is written at. */
  final int[] targetSlots;

  private final List<FlatRule> rules;
  private final NegatedAutomaton automaton;
  private final WorkMeter meter;
  private final IntPairMap links;
  private final boolean sharesSlots;
  private final Map<Type, FlowSlot> slotsByType = new HashMap<>();
  private final Budget slotBudget;
  private final Deque<FlowSlot> grown = new ArrayDeque<>();

  /** A number is not read in any state. This demand only says that it is needed. */
  private final int anyDemand;

  static FlowAnalysis of(FlatScheme scheme, NegatedAutomaton automaton, WorkMeter meter) {
    long retained = meter.retainedBytes();
    try {
      return new FlowAnalysis(scheme, automaton, false, meter);
    } catch (Budget.Exceeded e) {
      meter.retain(retained - meter.retainedBytes());
      return new FlowAnalysis(scheme, automaton, true, meter);
    }
  }

  private FlowAnalysis(
      FlatScheme scheme, NegatedAutomaton automaton, boolean sharesSlots, WorkMeter meter) {
    this.sharesSlots = sharesSlots;
    slotBudget =
        new Budget(
            sharesSlots
                ? Long.MAX_VALUE
                : SPARE_SLOTS + (long) SLOTS_PER_EXPRESSION * scheme.expressionCount);
    rules = scheme.rules;
    demands = new int[scheme.expressionCount];
    headSlots = new int[demands.length];
    targetSlots = new int[demands.length];
    this.automaton = automaton;
    this.meter = meter;
    stateSets = new InternedArrays(meter);
    links = new IntPairMap(meter);
    for (FlatRule rule : rules) {
      slots.add(new FlowSlot(rule.index, 0, rule.parameterTypes));
    }
    anyDemand = stateSets.singleton(NegatedAutomaton.INITIAL_STATE);
    demand(slots.get(0), anyDemand);
    while (!grown.isEmpty()) {
      passOn(grown.remove());
    }
  }

  private void demand(FlowSlot slot, int states) {
    meter.spend(1);
    int all = stateSets.union(slot.demand, states);
    if (all != slot.demand && slot.demand == slot.passedOn) {
      grown.add(slot);
    }
    slot.demand = all;
  }

  private void passOn(FlowSlot slot) {
    boolean isFirst = slot.passedOn == InternedArrays.EMPTY;
    int states = slot.demand;
    slot.passedOn = states;
    if (slot.depth == 0) {
      demand(rules.get(slot.id).body(), states);
      return;
    }
    for (int i = 0; isFirst && i < slot.owners.size(); i += 2) {
      receiveFromTargets(slot, slots.get(slot.owners.get(i)), slot.owners.get(i + 1));
    }
    for (int i = 0; i < slot.operands.size(); i++) {
      demand(slot.operands.get(i), states);
    }
    for (int i = 0; i < slot.sources.size(); i++) {
      demand(slots.get(slot.sources.get(i)), states);
    }
  }

  private void demand(Expression expression, int states) {
    meter.spend(1);
    int before = demands[expression.id];
    int all = stateSets.union(before, states);
    if (all == before) {
      return;
    }
    demands[expression.id] = all;
    if (expression.head == Head.TERMINAL) {
      demandChildren(expression, before);
    } else if (expression.head == Head.CASE) {
      for (int i = 0; i < expression.arguments.length; i++) {
        demand(expression.arguments[i], i == 0 ? anyDemand : all);
      }
    } else if (expression.head != Head.NUMERAL) {
      if (before == InternedArrays.EMPTY) {
        connect(expression);
      }
      demand(slots.get(headSlots[expression.id]), all);
    }
  }

  private void demandChildren(Expression node, int before) {
    IntList[] asked = new IntList[node.arguments.length];
    for (int i = 0; i < asked.length; i++) {
      asked[i] = new IntList();
    }
    int[] states = stateSets.get(demands[node.id]);
    meter.spend(states.length + asked.length);
    for (int state : states) {
      if (!stateSets.contains(before, state)) {
        RejectionCondition condition = automaton.condition(node.symbol, state);
        hasRejectionSite |= condition.isUnconditional();
        meter.spend(condition.size);
        condition.forEachMove(move -> asked[move.child].add(move.state));
      }
    }
    for (int i = 0; i < asked.length; i++) {
      demand(node.arguments[i], stateSets.intern(asked[i].toSortedSet()));
    }
  }

  /** Enters an application into the graph. */
  private void connect(Expression application) {
    FlowSlot head =
        application.head == Head.RULE
            ? slots.get(application.symbol)
            : argument(slots.get(application.rule), application.symbol);
    headSlots[application.id] = head.id;
    for (int i = 0; i < application.arguments.length; i++) {
      Expression operand = application.arguments[i];
      FlowSlot target = argument(head, i);
      targetSlots[operand.id] = target.id;
      target.operands.add(operand);
      demand(operand, target.passedOn);
    }
    if (application.isFunction) {
      FlowSlot target = slots.get(targetSlots[application.id]);
      if (application.isLoneParameter()) {
        link(head, target);
      } else {
        flow(head, target, application.arguments.length);
      }
    }
  }

  private void link(FlowSlot source, FlowSlot target) {
    if (source.id != target.id && links.put(source.id, target.id, 0)) {
      target.sources.add(source.id);
      demand(source, target.passedOn);
      flow(source, target, 0);
    }
  }

  /** The functions at {@code source} arrive at {@code target} with {@code given} more arguments. */
  private void flow(FlowSlot source, FlowSlot target, int given) {
    meter.spend(1 + source.arguments.length);
    source.targets.add(target.id);
    source.targets.add(given);
    for (int i = given; i < source.arguments.length; i++) {
      FlowSlot argument = source.arguments[i];
      if (argument != null && argument.passedOn != InternedArrays.EMPTY) {
        receive(argument, i - given, target);
      }
    }
  }

  /** Arguments flow against their function, from where it arrives to where it came from. */
  private void receive(FlowSlot argument, int placeAtTarget, FlowSlot functionTarget) {
    if (placeAtTarget >= 0) {
      link(argument(functionTarget, placeAtTarget), argument);
    }
  }

  private void receiveFromTargets(FlowSlot argument, FlowSlot function, int place) {
    meter.spend(function.targets.size());
    for (int i = 0; i < function.targets.size(); i += 2) {
      receive(argument, place - function.targets.get(i + 1), slots.get(function.targets.get(i)));
    }
  }

  private FlowSlot argument(FlowSlot function, int place) {
    function.makeRoomFor(place);
    FlowSlot slot = function.arguments[place];
    if (slot == null) {
      meter.spend(4);
      if (!sharesSlots) {
        slot = newSlot(function.depth + 1, List.of());
      } else if (function.depth == 0) {
        slot = newSlot(1, function.argumentTypes.get(place).argumentsWithContinuation());
      } else {
        slot =
            slotsByType.computeIfAbsent(
                function.argumentTypes.get(place),
                type -> newSlot(2, type.argumentsWithContinuation()));
      }
      function.arguments[place] = slot;
      slot.owners.add(function.id);
      slot.owners.add(place);
      if (slot.passedOn != InternedArrays.EMPTY) {
        receiveFromTargets(slot, function, place);
      }
    }
    return slot;
  }

  private FlowSlot newSlot(int depth, List<Type> argumentTypes) {
    slotBudget.spend(1);
    meter.retain(250);
    slots.add(new FlowSlot(slots.size(), depth, argumentTypes));
    return slots.get(slots.size() - 1);
  }
}
