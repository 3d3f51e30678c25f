package hors.verification.counterexample;

import static java.util.Objects.requireNonNull;

import hors.verification.instance.AtomPriorities;
import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.strategy.Strategy;
import hors.verification.strategy.Strategy.Step;
import hors.verification.strategy.Strategy.Use;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the scheme by name, level by level, and goes only into those children that a strategy
 * takes. That may never end, so it stops at a given size, and can go on from there.
 */
final class StrategyUnfolding {
  private static final int STEPS = 200_000;

  /** After so many steps without a node, it is asked whether there will ever be one. */
  private static final int SLOW_NODE = 500;

  /** A step of a derivation, with the arguments of its rule. */
  private static final class Thunk {
    final Step step;
    final int seen;

    /** For each parameter, what stands behind each of its uses. */
    final List<Map<Use, Thunk>> arguments;

    Thunk(Step step, int seen, List<Map<Use, Thunk>> arguments) {
      this.step = step;
      this.seen = seen;
      this.arguments = arguments;
    }
  }

  /** A place in the tree, with a reason for each state that rejects it. */
  private static final class Place {
    final ClaimedPrefix prefix;
    final @Nullable Place parent;
    final int child;
    final List<Thunk> reasons = new ArrayList<>();

    Place(ClaimedPrefix prefix, @Nullable Place parent, int child) {
      this.prefix = prefix;
      this.parent = parent;
      this.child = child;
    }
  }

  final ClaimedPrefix root = new ClaimedPrefix();

  private final Instance instance;
  private final Strategy strategy;
  private final AtomPriorities atoms;
  private final IntPredicate isSearch;
  private final WorkMeter meter;
  private final Deque<Place> open = new ArrayDeque<>();
  private final Map<Strategy.Binding, Integer> callCounts = new LinkedHashMap<>();
  private int steps;
  private int nodes;

  StrategyUnfolding(Instance instance, Strategy strategy, IntPredicate isSearch, WorkMeter meter) {
    this.instance = instance;
    this.strategy = strategy;
    this.isSearch = isSearch;
    this.meter = meter;
    atoms = new AtomPriorities(instance);
    Place top = new Place(root, null, 0);
    root.states.add(NegatedAutomaton.INITIAL_STATE);
    top.reasons.add(enter(strategy.start(), List.of()));
    open.add(top);
  }

  /** Goes on until the prefix has so many nodes, and tells whether it is complete. */
  boolean unfoldUpTo(int size) {
    while (!open.isEmpty() && nodes < size && steps < STEPS) {
      nodes++;
      visit(open.remove());
    }
    return open.isEmpty() && steps < STEPS;
  }

  /** The written rules that the strategy can call for ever, those called most so far first. */
  List<String> recurringRules() {
    return strategy.recurring(instance.rules()).stream()
        .sorted(Comparator.comparingInt(binding -> -callCounts.getOrDefault(binding, 0)))
        .map(binding -> binding.rule().name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private void visit(Place place) {
    Map<Integer, Place> children = new TreeMap<>();
    for (Thunk reason : place.reasons) {
      Thunk node = toNode(reason, place);
      if (node == null) {
        place.prefix.terminal = steps < STEPS ? ClaimedPrefix.NO_NODE : ClaimedPrefix.UNEXPLORED;
        return;
      }
      place.prefix.terminal = node.step.expression.symbol;
      for (Step premise : node.step.premises) {
        int child = Arrays.asList(node.step.expression.arguments).indexOf(premise.expression);
        int state = premise.type.atom;
        ClaimedPrefix below = place.prefix.child(child);
        if (below.states.add(state) && !isSearch.test(state)) {
          children
              .computeIfAbsent(child, key -> new Place(below, place, child + 1))
              .reasons
              .add(
                  new Thunk(
                      premise,
                      atoms.atChild(node.seen, node.step.type.atom, state),
                      node.arguments));
        }
      }
    }
    open.addAll(children.values());
  }

  /** Gives nothing if there is no node, or if the steps have run out. */
  private @Nullable Thunk toNode(Thunk start, Place place) {
    Deque<Map<Use, Thunk>> stack = new ArrayDeque<>();
    Thunk thunk = start;
    for (int taken = 0; thunk.step.expression.head != Expression.Head.TERMINAL; taken++) {
      Step step = thunk.step;
      meter.spend(8 + 4 * step.premises.size());
      steps += 1 + step.premises.size() / 4;
      if (steps >= STEPS || (taken == SLOW_NODE && hasNoNode(place))) {
        return null;
      } else if (step.expression.head != Expression.Head.CASE) {
        thunk = apply(thunk, stack);
      } else if (step.premises.size() == 2) {
        thunk = new Thunk(step.premises.get(1), thunk.seen, thunk.arguments);
      } else {
        return null;
      }
    }
    return thunk;
  }

  private Thunk apply(Thunk application, Deque<Map<Use, Thunk>> stack) {
    Step step = application.step;
    Iterator<Step> premises = step.premises.iterator();
    Deque<Map<Use, Thunk>> arguments = new ArrayDeque<>();
    for (Strategy.Type type = step.head;
        arguments.size() < step.expression.arguments.length;
        type = type.result()) {
      Map<Use, Thunk> argument = new HashMap<>();
      for (Use use : type.uses) {
        Thunk given =
            new Thunk(
                premises.next(), Math.max(application.seen, use.priority()), application.arguments);
        // A parameter is looked up at once, so that passing it on builds no chain.
        argument.put(use, given.step.expression.isLoneParameter() ? head(given) : given);
      }
      arguments.push(argument);
    }
    arguments.forEach(stack::push);
    if (step.expression.head == Expression.Head.PARAMETER) {
      return head(application);
    }
    FlatRule rule = instance.rules().get(step.expression.symbol);
    return enter(
        new Strategy.Binding(rule, step.head),
        Stream.generate(stack::pop).limit(rule.arity).toList());
  }

  /** What stands behind the parameter at the head of an application. */
  private static Thunk head(Thunk application) {
    Step step = application.step;
    return requireNonNull(
        application
            .arguments
            .get(step.expression.symbol)
            .get(new Use(step.head, application.seen)));
  }

  private Thunk enter(Strategy.Binding binding, List<Map<Use, Thunk>> arguments) {
    callCounts.merge(binding, 1, Integer::sum);
    return new Thunk(
        requireNonNull(strategy.moves().get(binding)),
        atoms.atCall(binding.type().atom),
        arguments);
  }

  private boolean hasNoNode(Place place) {
    List<MissingNodeProof.Descent> path = new ArrayList<>();
    for (Place below = place; below.parent != null; below = below.parent) {
      path.add(
          new MissingNodeProof.Descent(
              instance.automaton().terminalName(below.parent.prefix.terminal), below.child));
    }
    Collections.reverse(path);
    return MissingNodeProof.holdsAt(path, instance, meter);
  }
}
