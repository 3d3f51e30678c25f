package hors.theory.compact;

import hors.theory.automaton.Operation;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a compact automaton does for each subterm, before states and symbols have names. */
final class SubtermActions {
  private static final Operation POP_CALL = new Operation.Pop(1, 1);

  /** Where an action goes on. */
  sealed interface NextState {}

  /** The state {@code argi}, which runs that argument of the call on top. */
  record Fetch(int place) implements NextState {}

  /** The state of a rule. It is named here and not looked up, which cuts every cycle. */
  record Enter(String rule) implements NextState {}

  /** The one state for all subterms with this action. Compared by identity. */
  static final class SharedState implements NextState {
    final Action action;
    final GraphNode lambda;

    /** Rises through the rules in written order. */
    final int rank;

    SharedState(Action action, GraphNode lambda, int rank) {
      this.action = action;
      this.lambda = lambda;
      this.rank = rank;
    }
  }

  /** The one symbol for all calls with these actions for their arguments. Compared by identity. */
  static final class CallSite {
    /** By place, in rising order. */
    final Map<Integer, Action> arguments;

    final GraphNode lambda;
    final int rank;

    CallSite(Map<Integer, Action> arguments, GraphNode lambda, int rank) {
      this.arguments = arguments;
      this.lambda = lambda;
      this.rank = rank;
    }
  }

  /** {@code push1 site}, with no link for a link order of 0. */
  record PushCall(CallSite site, int linkOrder) {}

  /**
   * The right side of a transition.
   *
   * @param terminal what it emits; null for a {@code goto}
   */
  record Action(
      List<Operation> before,
      @Nullable PushCall push,
      List<Operation> after,
      @Nullable String terminal,
      List<NextState> next) {

    static Action jump(List<Operation> operations, NextState next) {
      return new Action(operations, null, List.of(), null, List.of(next));
    }

    boolean onlyJumps() {
      return before.isEmpty() && push == null && terminal == null;
    }
  }

  private final ComputationGraph graph;
  private final boolean collapsible;
  private final UsedArguments used;
  private final Map<String, SharedState> rules = new LinkedHashMap<>();
  private final Map<Action, SharedState> states = new HashMap<>();
  private final Map<Map<Integer, Action>, CallSite> sites = new HashMap<>();
  private int visited;

  SubtermActions(ComputationGraph graph, boolean collapsible) {
    this.graph = graph;
    this.collapsible = collapsible;
    used = new UsedArguments(graph.root());
    for (String rule : graph.rules()) {
      if (used.enters(rule)) {
        GraphNode root = graph.root(rule);
        int rank = visited++;
        rules.put(rule, new SharedState(actionOf(root), root, rank));
      }
    }
  }

  /** The states of the rules that a run can enter, in written order. None is shared yet. */
  Map<String, SharedState> rules() {
    return rules;
  }

  Collection<SharedState> subterms() {
    return states.values();
  }

  Collection<CallSite> sites() {
    return sites.values();
  }

  /** Runs the body of a lambda, with the call that entered its rule on top. */
  private Action actionOf(GraphNode lambda) {
    Cancellation.check();
    GraphNode head = lambda.firstChild();
    if (head.kind() == GraphNode.Kind.TERMINAL) {
      List<NextState> children = new ArrayList<>();
      for (GraphNode child : head.arguments()) {
        children.add(stateOf(child));
      }
      return new Action(List.of(), null, List.of(), head.label(), children);
    }
    if (UsedArguments.isBareVariable(lambda)) {
      // No copy is needed for a variable that is only passed on: whoever calls it has made one.
      return Action.jump(leave(head.binder()), new Fetch(head.place()));
    }
    return call(lambda, head);
  }

  private NextState stateOf(GraphNode lambda) {
    int rank = visited++;
    Action action = actionOf(lambda);
    return action.onlyJumps()
        ? action.next().get(0)
        : states.computeIfAbsent(action, key -> new SharedState(action, lambda, rank));
  }

  /** Uncovers the call that holds the arguments of a binder. A rule's own is on top already. */
  private List<Operation> leave(GraphNode binder) {
    return binder.isPrime() ? List.of() : List.of(new Operation.Pop(graph.linkOrder(binder), 1));
  }

  private Action call(GraphNode lambda, GraphNode head) {
    int rank = visited++;
    Map<Integer, Action> arguments = new LinkedHashMap<>();
    boolean linked = false;
    for (int place : used.of(head)) {
      GraphNode argument = head.arguments().get(place - 1);
      // The call itself carries the link that the variables of its η-expansion need.
      if (collapsible && argument.isFresh() && !argument.firstChild().binder().isPrime()) {
        Fetch fetch = new Fetch(argument.firstChild().place());
        arguments.put(place, Action.jump(List.of(new Operation.Collapse()), fetch));
        linked = true;
      } else {
        arguments.put(place, afterPoppingCall(actionOf(argument)));
      }
    }
    boolean callsRule = head.kind() == GraphNode.Kind.APPLICATION;
    NextState next = callsRule ? new Enter(head.firstChild().rule()) : new Fetch(head.place());
    if (callsRule && passesParametersOn(arguments)) {
      return Action.jump(List.of(), next);
    }
    CallSite site = sites.computeIfAbsent(arguments, key -> new CallSite(arguments, lambda, rank));
    PushCall push = new PushCall(site, linked ? graph.linkOrder(lambda) : 0);
    // Variables of η-expansions are only ever passed on, so one that is called is a rule's own.
    List<Operation> after =
        callsRule ? List.of() : List.of(new Operation.Copy(graph.copyOrder(head)), POP_CALL);
    return new Action(List.of(), push, after, null, List.of(next));
  }

  /** A pop of a higher order takes the call with it. */
  private static Action afterPoppingCall(Action action) {
    return action.before().isEmpty()
        ? new Action(
            List.of(POP_CALL), action.push(), action.after(), action.terminal(), action.next())
        : action;
  }

  /** Then the call below answers for this one, which need not be pushed. */
  private static boolean passesParametersOn(Map<Integer, Action> arguments) {
    return arguments.entrySet().stream()
        .allMatch(
            entry ->
                entry.getValue().equals(Action.jump(List.of(POP_CALL), new Fetch(entry.getKey()))));
  }
}
