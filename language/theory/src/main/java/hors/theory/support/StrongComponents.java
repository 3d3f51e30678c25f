package hors.theory.support;

import java.util.Arrays;

/** The strongly connected components of a graph on 0 … n-1, by Tarjan's algorithm. */
public final class StrongComponents {
  private final int[] component;
  private final int[] order;

  /** Keeps its own stack, since a chain of rules can be as long as the file. */
  public StrongComponents(int[][] successors) {
    int size = successors.length;
    component = new int[size];
    order = new int[size];
    Arrays.fill(component, -1);
    int[] number = new int[size];
    int[] low = new int[size];
    int[] nextEdge = new int[size];
    int[] path = new int[size];
    int[] open = new int[size];
    int numbered = 0;
    int opened = 0;
    int closed = 0;
    for (int root = 0; root < size; root++) {
      int depth = 0;
      if (number[root] == 0) {
        path[depth++] = root;
      }
      while (depth > 0) {
        int node = path[depth - 1];
        if (number[node] == 0) {
          number[node] = ++numbered;
          low[node] = numbered;
          open[opened++] = node;
        }
        if (nextEdge[node] < successors[node].length) {
          int next = successors[node][nextEdge[node]];
          if (number[next] == 0) {
            path[depth++] = next;
          } else {
            nextEdge[node]++;
            if (component[next] < 0) {
              low[node] = Math.min(low[node], low[next]);
            }
          }
          continue;
        }
        depth--;
        while (low[node] == number[node] && component[node] < 0) {
          int member = open[--opened];
          component[member] = node;
          order[closed++] = member;
        }
      }
    }
  }

  /** One node of the component of {@code node}, the same for all its members. */
  public int representative(int node) {
    return component[node];
  }

  /** All nodes, each component in one run and after the components that it reaches. */
  public int[] successorsFirst() {
    return order.clone();
  }
}
