package hors.verification.finiteness;

import hors.theory.support.StrongComponents;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The productive typed rules, with an edge to each that a derivation uses. The edge grows if that
 * derivation gains something besides this use.
 */
final class GrowthGraph {
  /** A rule on a cycle, and whether the edge that leaves it grows. */
  record Edge(int rule, boolean grows) {}

  private static final int UNSEEN = -1;

  private final WorkMeter meter;
  private final IntPairMap vertices;
  private final IntPairMap edges;
  private final IntPairMap growingEdges;
  private final IntList rules = new IntList();
  private final List<IntList> successors = new ArrayList<>();

  GrowthGraph(WorkMeter meter) {
    this.meter = meter;
    vertices = new IntPairMap(meter);
    edges = new IntPairMap(meter);
    growingEdges = new IntPairMap(meter);
  }

  int vertex(int rule, int type) {
    int vertex = vertices.get(rule, type);
    if (vertex == IntPairMap.ABSENT) {
      meter.retain(120);
      vertex = rules.size();
      vertices.put(rule, type, vertex);
      rules.add(rule);
      successors.add(new IntList());
    }
    return vertex;
  }

  /** Tells whether the graph has changed. */
  boolean addEdge(int from, int to, boolean grows) {
    meter.spend(2);
    boolean isNew = edges.put(from, to, 0);
    if (isNew) {
      meter.retain(12);
      successors.get(from).add(to);
    }
    return (grows && growingEdges.put(from, to, 0)) || isNew;
  }

  /** A cycle that {@code start} reaches, from a growing edge on; empty if there is none. */
  List<Edge> growingCycle(int start) {
    int[][] graph = successors.stream().map(IntList::toArray).toArray(int[][]::new);
    meter.spend(graph.length);
    StrongComponents components = new StrongComponents(graph);
    for (int from : breadthFirst(graph, start, new int[graph.length])) {
      for (int to : graph[from]) {
        if (components.representative(from) == components.representative(to) && grows(from, to)) {
          return cycleThrough(graph, from, to);
        }
      }
    }
    return List.of();
  }

  private boolean grows(int from, int to) {
    return growingEdges.get(from, to) != IntPairMap.ABSENT;
  }

  /** A shortest cycle that starts with the edge. */
  private List<Edge> cycleThrough(int[][] graph, int from, int to) {
    int[] parents = new int[graph.length];
    breadthFirst(graph, to, parents);
    List<Edge> cycle = new ArrayList<>();
    for (int at = from; at != to; at = parents[at]) {
      cycle.add(new Edge(rules.get(parents[at]), grows(parents[at], at)));
    }
    cycle.add(new Edge(rules.get(from), true));
    Collections.reverse(cycle);
    return cycle;
  }

  /** Gives the vertices that {@code start} reaches, and fills in the parent of each. */
  private int[] breadthFirst(int[][] graph, int start, int[] parents) {
    Arrays.fill(parents, UNSEEN);
    parents[start] = start;
    IntList reached = new IntList();
    reached.add(start);
    for (int i = 0; i < reached.size(); i++) {
      int vertex = reached.get(i);
      meter.spend(1 + graph[vertex].length);
      for (int next : graph[vertex]) {
        if (parents[next] == UNSEEN) {
          parents[next] = vertex;
          reached.add(next);
        }
      }
    }
    return reached.toArray();
  }
}
