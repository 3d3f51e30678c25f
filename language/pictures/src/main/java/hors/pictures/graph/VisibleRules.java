package hors.pictures.graph;

import hors.pictures.LabelTree;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the rules of a computation graph that fit in a picture: whole rules, the nearest first.
 */
final class VisibleRules {
  private final ComputationGraph graph;
  private final Map<String, List<GraphNode>> rules = new LinkedHashMap<>();
  private final Set<GraphNode> nodes = new HashSet<>();
  private final Set<String> met = new HashSet<>();
  private final Deque<String> waiting = new ArrayDeque<>();
  private final int limit;
  private boolean whole = true;

  /**
   * Takes the rules {@code first}, and then all that they call.
   *
   * @param limit the most nodes; only the very first rule is cut to keep to it
   */
  VisibleRules(ComputationGraph graph, List<String> first, int limit) {
    this.graph = graph;
    this.limit = limit;
    add(first.get(0));
    first.forEach(this::meet);
    // Gives up after a few rules that do not fit, so that a huge scheme is not searched.
    for (int misses = 0; !waiting.isEmpty() && misses < 8; ) {
      misses += add(waiting.remove()) ? 0 : 1;
    }
  }

  private void meet(String rule) {
    if (met.add(rule)) {
      waiting.add(rule);
    }
  }

  private boolean add(String rule) {
    met.add(rule);
    List<GraphNode> found = new ArrayList<>(List.of(graph.root(rule)));
    int room = Math.max(1, limit - nodes.size());
    for (int i = 0; i < found.size() && found.size() <= room; i++) {
      found.get(i).arguments().stream().limit(LabelTree.WIDEST).forEach(found::add);
    }
    if (found.size() > room) {
      whole = false;
      if (!rules.isEmpty()) {
        return false;
      }
      found = found.subList(0, room);
    }
    rules.put(rule, found);
    nodes.addAll(found);
    for (GraphNode node : found) {
      if (node.kind() == GraphNode.Kind.APPLICATION) {
        meet(node.firstChild().rule());
      }
    }
    return true;
  }

  /** Marks this as a part of a graph that is too large to draw. */
  VisibleRules asPart() {
    whole = false;
    return this;
  }

  /** In the order in which they were taken. */
  Set<String> rules() {
    return rules.keySet();
  }

  boolean contains(GraphNode node) {
    return nodes.contains(node);
  }

  int size() {
    return nodes.size();
  }

  /** Whether no rule was cut or left out for want of room. */
  boolean isWhole() {
    return whole;
  }
}
