package hors.theory.testing;

import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Walks a whole computation graph, which the product never needs to do. */
public final class GraphWalks {
  private GraphWalks() {}

  /** The nodes of one rule, parents first and in written order. */
  public static List<GraphNode> nodesOf(GraphNode root) {
    List<GraphNode> nodes = new ArrayList<>();
    Deque<GraphNode> open = new ArrayDeque<>(List.of(root));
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
  public static List<GraphNode> nodes(ComputationGraph graph) {
    Set<GraphNode> reached = new HashSet<>(List.of(graph.root()));
    List<GraphNode> nodes = nodesOf(graph.root());
    for (int i = 0; i < nodes.size(); i++) {
      GraphNode node = nodes.get(i);
      if (node.kind() == GraphNode.Kind.APPLICATION && reached.add(node.firstChild())) {
        nodes.addAll(nodesOf(node.firstChild()));
      }
    }
    return nodes;
  }

  /** Incremental binding by its definition, to judge the operand rule. */
  public static boolean isIncrementallyBound(TypedScheme scheme) {
    return nodes(ComputationGraph.of(scheme)).stream()
        .noneMatch(GraphNode::breaksIncrementalBinding);
  }
}
