package hors.theory.compact;

import hors.theory.graph.GraphNode;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules that a run can enter, and the arguments of each call that it can ask for. */
final class UsedArguments {
  /** The places that are asked for so far, and the calls that must answer. */
  private record Callee(BitSet places, List<GraphNode> calls) {
    Callee() {
      this(new BitSet(), new ArrayList<>());
    }
  }

  private final Map<String, Callee> rules = new HashMap<>();

  /** A variable may stand for any argument of its order, so these share one entry. */
  private final Map<Integer, Callee> argumentsByOrder = new HashMap<>();

  private final Deque<GraphNode> open = new ArrayDeque<>();

  UsedArguments(GraphNode root) {
    rule(root);
    while (!open.isEmpty()) {
      Cancellation.check();
      visit(open.remove());
    }
  }

  boolean enters(String rule) {
    return rules.containsKey(rule);
  }

  /** The places, from 1, that a call may be asked for. A {@code _case} can lack the last ones. */
  int[] of(GraphNode call) {
    int count = call.arguments().size();
    return calleeOf(call).places.get(0, count + 1).stream().toArray();
  }

  private void visit(GraphNode lambda) {
    GraphNode head = lambda.firstChild();
    if (head.kind() == GraphNode.Kind.TERMINAL) {
      open.addAll(head.arguments());
      return;
    }
    if (head.kind() == GraphNode.Kind.VARIABLE) {
      askFor(head);
      if (isBareVariable(lambda)) {
        return;
      }
    }
    calleeOf(head).calls.add(head);
    for (int place : of(head)) {
      open.add(head.arguments().get(place - 1));
    }
  }

  /** Whether the lambda only leads on to a variable, which it gives no arguments of its own. */
  static boolean isBareVariable(GraphNode lambda) {
    GraphNode head = lambda.firstChild();
    return lambda.expandsVariable()
        || (head.kind() == GraphNode.Kind.VARIABLE && head.order() == 0);
  }

  private void askFor(GraphNode variable) {
    GraphNode binder = variable.binder();
    Callee callee = binder.isPrime() ? rule(binder) : argument(binder.order());
    int place = variable.place();
    if (!callee.places.get(place)) {
      callee.places.set(place);
      for (GraphNode call : callee.calls) {
        if (place <= call.arguments().size()) {
          open.add(call.arguments().get(place - 1));
        }
      }
    }
  }

  private Callee calleeOf(GraphNode call) {
    return call.kind() == GraphNode.Kind.APPLICATION
        ? rule(call.firstChild())
        : argument(call.order());
  }

  private Callee rule(GraphNode root) {
    return rules.computeIfAbsent(
        root.rule(),
        name -> {
          open.add(root);
          return new Callee();
        });
  }

  private Callee argument(int order) {
    return argumentsByOrder.computeIfAbsent(order, key -> new Callee());
  }
}
