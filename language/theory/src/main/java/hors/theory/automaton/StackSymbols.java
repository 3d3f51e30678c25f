package hors.theory.automaton;

import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stack symbols of CPDA(G) or PDA(G): the nodes of the graph, merged where they act alike. */
final class StackSymbols {
  static final String RUN = "run";

  /** A class of nodes. The symbol of a prime lambda is never merged, which cuts every cycle. */
  static final class Symbol {
    /** The first node of the class. */
    final GraphNode node;

    /** Sorts the symbols of a rule into written order. */
    int rank;

    private @Nullable Behaviour behaviour;

    Symbol(GraphNode node) {
      this.node = node;
    }
  }

  /** A {@code push1}, before symbols have names. */
  record Push(Symbol symbol, int linkOrder) {}

  /**
   * The transitions of a symbol.
   *
   * @param enters what a lambda or {@code @} pushes in state {@code run}
   * @param operations what a variable does in that state
   * @param arguments what is pushed in the states {@code arg1}, {@code arg2}, …
   */
  record Behaviour(
      @Nullable Push enters, List<Operation> operations, Ending ending, List<Push> arguments) {}

  /** The key under which the η-long forms of lone variables are shared. */
  private record Expanded(Type type, int span, int place, int binderLink) {}

  private final ComputationGraph graph;
  private final boolean collapsible;
  private final Map<GraphNode, Symbol> primes = new HashMap<>();
  private final Map<Behaviour, Symbol> merged = new HashMap<>();
  private final Map<Expanded, Symbol> expanded = new HashMap<>();
  private int visited;

  StackSymbols(ComputationGraph graph, boolean collapsible) {
    this.graph = graph;
    this.collapsible = collapsible;
  }

  static String argumentState(int place) {
    return "arg" + place;
  }

  Symbol of(GraphNode node) {
    if (node.isPrime()) {
      return primes.computeIfAbsent(node, Symbol::new);
    }
    if (!node.expandsVariable()) {
      return merge(node);
    }
    // Looked up before the nodes below are made, since they can be exponentially many.
    GraphNode variable = node.firstChild();
    int binderLink = graph.linkOrder(variable.binder());
    Expanded key = new Expanded(node.type(), variable.span(), variable.place(), binderLink);
    Symbol symbol = expanded.get(key);
    if (symbol == null) {
      symbol = merge(node);
      expanded.put(key, symbol);
    }
    return symbol;
  }

  /** A rule is translated when this is first asked of its root, so calls do not nest. */
  Behaviour behaviourOf(Symbol symbol) {
    if (symbol.behaviour == null) {
      symbol.rank = visited++;
      symbol.behaviour = behaviour(symbol.node);
    }
    return symbol.behaviour;
  }

  private Symbol merge(GraphNode node) {
    Symbol fresh = new Symbol(node);
    return merged.computeIfAbsent(behaviourOf(fresh), behaviour -> fresh);
  }

  private Behaviour behaviour(GraphNode node) {
    Ending run = new Ending.Goto(RUN);
    return switch (node.kind()) {
      case LAMBDA -> new Behaviour(push(node.firstChild()), List.of(), run, List.of());
      case APPLICATION -> new Behaviour(push(node.firstChild()), List.of(), run, arguments(node));
      case VARIABLE -> {
        Ending fetch = new Ending.Goto(argumentState(node.place()));
        yield new Behaviour(null, leave(node), fetch, arguments(node));
      }
      case TERMINAL -> {
        List<String> states =
            IntStream.rangeClosed(1, node.arguments().size())
                .mapToObj(StackSymbols::argumentState)
                .toList();
        yield new Behaviour(
            null, List.of(), new Ending.Emit(node.label(), states), arguments(node));
      }
    };
  }

  private List<Push> arguments(GraphNode node) {
    List<Push> pushes = new ArrayList<>(node.arguments().size());
    for (GraphNode argument : node.arguments()) {
      pushes.add(push(argument));
    }
    return pushes;
  }

  private Push push(GraphNode node) {
    return new Push(of(node), collapsible && node.isLambda() ? graph.linkOrder(node) : 0);
  }

  /** The operations that go from a variable back to the node that holds its binder's arguments. */
  private List<Operation> leave(GraphNode variable) {
    List<Operation> operations = new ArrayList<>(3);
    if (variable.order() > 0) {
      operations.add(new Operation.Copy(graph.copyOrder(variable)));
    }
    int link = graph.linkOrder(variable.binder());
    if (!collapsible && link == 1) {
      operations.add(new Operation.Pop(1, variable.span() + 1));
    } else {
      operations.add(new Operation.Pop(1, variable.span()));
      operations.add(collapsible ? new Operation.Collapse() : new Operation.Pop(link, 1));
    }
    return operations;
  }
}
