package hors.theory.automaton;

import static java.util.Objects.requireNonNull;

import hors.theory.automaton.StackSymbols.Behaviour;
import hors.theory.automaton.StackSymbols.Push;
import hors.theory.automaton.StackSymbols.Symbol;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds CPDA(G) or PDA(G): names the stack symbols that a run can reach, and lists their
 * transitions.
 */
final class AutomatonBuilder {
  private final ComputationGraph graph;
  private final boolean collapsible;
  private final StackSymbols symbols;

  private final Set<Symbol> reached = new HashSet<>();
  private final Deque<Symbol> open = new ArrayDeque<>();
  private final Set<String> entered = new HashSet<>();

  /** For each state {@code argi}, the symbols that it pushes. */
  private final Map<String, List<Symbol>> pushedIn = new HashMap<>();

  private final Map<Symbol, String> names = new HashMap<>();

  AutomatonBuilder(ComputationGraph graph, boolean collapsible) {
    this.graph = graph;
    this.collapsible = collapsible;
    symbols = new StackSymbols(graph, collapsible);
  }

  SchemeAutomaton build() {
    Symbol root = symbols.of(graph.root());
    reach(root);
    while (!open.isEmpty()) {
      explore(symbols.behaviourOf(open.remove()));
    }
    List<Symbol> ordered = new ArrayList<>(reached);
    ordered.sort(Comparator.comparingInt(symbol -> symbol.rank));
    Map<String, GraphNode> nodes = name(ordered);
    List<Transition> transitions = new ArrayList<>();
    ordered.forEach(symbol -> addTransitions(symbol, transitions));
    var automaton =
        new Automaton(collapsible, graph.order(), StackSymbols.RUN, nameOf(root), transitions);
    return new SchemeAutomaton(automaton, Collections.unmodifiableMap(nodes));
  }

  private void reach(Symbol symbol) {
    if (reached.add(symbol)) {
      open.add(symbol);
    }
  }

  private void explore(Behaviour behaviour) {
    Cancellation.check();
    if (behaviour.enters() != null) {
      reach(behaviour.enters().symbol());
    }
    for (String state : behaviour.ending().states()) {
      if (entered.add(state)) {
        pushedIn.getOrDefault(state, List.of()).forEach(this::reach);
      }
    }
    for (int i = 0; i < behaviour.arguments().size(); i++) {
      String state = StackSymbols.argumentState(i + 1);
      Symbol argument = behaviour.arguments().get(i).symbol();
      pushedIn.computeIfAbsent(state, key -> new ArrayList<>()).add(argument);
      if (entered.contains(state)) {
        reach(argument);
      }
    }
  }

  /** The root of rule {@code F} is {@code F}, and its other nodes {@code F_1}, {@code F_2}, … */
  private Map<String, GraphNode> name(List<Symbol> ordered) {
    FreshNames fresh = new FreshNames(graph.rules());
    Map<String, Integer> counts = new HashMap<>();
    Map<String, GraphNode> nodes = new LinkedHashMap<>();
    for (Symbol symbol : ordered) {
      String rule = symbol.node.rule();
      String name =
          symbol.node.isPrime()
              ? rule
              : fresh.fresh(rule + "_" + counts.merge(rule, 1, Integer::sum));
      names.put(symbol, name);
      nodes.put(name, symbol.node);
    }
    return nodes;
  }

  private void addTransitions(Symbol symbol, List<Transition> transitions) {
    Behaviour behaviour = symbols.behaviourOf(symbol);
    String name = nameOf(symbol);
    Origin origin = symbol.node.origin();
    Push enters = behaviour.enters();
    // A number that no `_case` has a branch for gives no node, and so needs no transition.
    if (enters != null || pushedIn.keySet().containsAll(behaviour.ending().states())) {
      List<Operation> operations = enters == null ? behaviour.operations() : operations(enters);
      transitions.add(
          new Transition(StackSymbols.RUN, name, operations, behaviour.ending(), origin));
    }
    Ending run = new Ending.Goto(StackSymbols.RUN);
    for (int i = 0; i < behaviour.arguments().size(); i++) {
      String state = StackSymbols.argumentState(i + 1);
      if (entered.contains(state)) {
        List<Operation> push = operations(behaviour.arguments().get(i));
        transitions.add(new Transition(state, name, push, run, origin));
      }
    }
  }

  private List<Operation> operations(Push push) {
    return List.of(new Operation.PushSymbol(nameOf(push.symbol()), push.linkOrder()));
  }

  private String nameOf(Symbol symbol) {
    return requireNonNull(names.get(symbol));
  }
}
