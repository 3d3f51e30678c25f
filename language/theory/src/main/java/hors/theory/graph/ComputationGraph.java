package hors.theory.graph;

import hors.theory.scheme.TypedScheme;
import hors.theory.support.DeepStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The η-long forms of a scheme's rules, joined by an edge from each {@code @} to the root of the
 * rule that it calls. An η-long form can be exponentially larger than its rule, so nodes are made
 * as they are visited; whatever visits too many gets {@link Budget.Exceeded}.
 */
public final class ComputationGraph {
  private final Expansion expansion;
  private final String start;

  private ComputationGraph(TypedScheme scheme) {
    expansion = new Expansion(scheme);
    start = scheme.start().name();
  }

  /** The graph of a scheme that has no faults. */
  public static ComputationGraph of(TypedScheme scheme) {
    return DeepStack.call(() -> new ComputationGraph(scheme));
  }

  /** The highest order of a rule, those for pairs and {@code _fun} included, and at least 1. */
  public int order() {
    return expansion.encoding.order();
  }

  /** The names of all rules, dead ones too. Those that encode its terms follow a written rule. */
  public Set<String> rules() {
    return expansion.encoding.rules().keySet();
  }

  /** The root of the start rule. */
  public GraphNode root() {
    return root(start);
  }

  /** The prime lambda of one of the {@link #rules}. */
  public GraphNode root(String rule) {
    return expansion.root(Objects.requireNonNull(expansion.encoding.rules().get(rule), rule));
  }

  /** The nodes of one rule, parents first and in written order. */
  public List<GraphNode> nodesOf(String rule) {
    List<GraphNode> nodes = new ArrayList<>();
    Deque<GraphNode> open = new ArrayDeque<>(List.of(root(rule)));
    while (!open.isEmpty()) {
      GraphNode node = open.pop();
      nodes.add(node);
      List<GraphNode> below = node.arguments();
      for (int i = below.size() - 1; i >= 0; i--) {
        open.push(below.get(i));
      }
    }
    return nodes;
  }

  /** The nodes that the root reaches, rule by rule. */
  public List<GraphNode> nodes() {
    Set<String> reached = new HashSet<>(List.of(start));
    List<GraphNode> nodes = nodesOf(start);
    for (int i = 0; i < nodes.size(); i++) {
      GraphNode node = nodes.get(i);
      if (node.kind() == GraphNode.Kind.APPLICATION && reached.add(node.firstChild().rule())) {
        nodes.addAll(nodesOf(node.firstChild().rule()));
      }
    }
    return nodes;
  }

  /** Incremental binding by its definition. The operand rule gives the same answer more cheaply. */
  public boolean isIncrementallyBound() {
    return nodes().stream().noneMatch(GraphNode::breaksIncrementalBinding);
  }

  /** The order of the link with which CPDA(G) pushes a lambda, or 0 if it has none. */
  public int linkOrder(GraphNode lambda) {
    return lambda.isPrime() ? 1 : copyOrder(lambda);
  }

  /** The order of the push with which CPDA(G) leaves a variable, or 0 for a ground one. */
  public int copyOrder(GraphNode variable) {
    return variable.order() == 0 ? 0 : order() - variable.order() + 1;
  }
}
