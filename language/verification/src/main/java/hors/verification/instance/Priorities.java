package hors.verification.instance;

import static java.util.Objects.requireNonNull;

import hors.theory.support.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The priorities of a negated automaton, as few as keep its meaning. An infinite play proves a
 * rejection if the highest priority that recurs in it is even.
 *
 * <p>A state is seen at each node and at each call, since a place where no node appears is an
 * endless run of calls. No priority is lower than those of the strongly connected parts before it,
 * so the highest one seen so far says nothing about the parts that have been left.
 */
public final class Priorities {
  private final int[][] successors;
  private final StrongComponents components;
  private final int[] atNode;
  private final int[] atCall;
  private final boolean[] mayWinByLooping;
  private final boolean[] needsFiniteProof;

  /**
   * @param written the priority of each state, of which the even ones reject
   * @param rejectsMissingNode for each state
   */
  Priorities(int[][] successors, int[] written, IntPredicate rejectsMissingNode) {
    int count = successors.length;
    this.successors = successors;
    components = new StrongComponents(successors);
    atNode = new int[count];
    atCall = new int[count];
    mayWinByLooping = new boolean[count];
    needsFiniteProof = new boolean[count];
    List<int[]> parts = partsSuccessorsFirst();
    int[] floors = new int[count];
    for (int i = parts.size() - 1; i >= 0; i--) {
      int[] part = parts.get(i);
      int highest =
          rank(part, written, rejectsMissingNode, floors[components.representative(part[0])]);
      successorsOf(part)
          .map(components::representative)
          .forEach(next -> floors[next] = Math.max(floors[next], highest));
    }
    for (int[] part : parts) {
      boolean hasEvenCycle =
          hasCycle(part) && IntStream.of(part).anyMatch(state -> atNode[state] % 2 == 0);
      for (int state : part) {
        mayWinByLooping[state] = hasEvenCycle || atCall[state] % 2 == 0;
        needsFiniteProof[state] = !mayWinByLooping[state];
      }
      boolean isFinite =
          IntStream.concat(IntStream.of(part), successorsOf(part))
              .allMatch(state -> needsFiniteProof[state]);
      IntStream.of(part).forEach(state -> needsFiniteProof[state] = isFinite);
    }
  }

  public int atNode(int state) {
    return atNode[state];
  }

  public int atCall(int state) {
    return atCall[state];
  }

  public boolean rejectsMissingNode(int state) {
    return atCall[state] % 2 == 0;
  }

  /** Whether a play that comes back to this state for ever can prove a rejection. */
  public boolean mayWinByLooping(int state) {
    return mayWinByLooping[state];
  }

  /** Whether no infinite play from this state proves a rejection. */
  public boolean needsFiniteProof(int state) {
    return needsFiniteProof[state];
  }

  public int highest() {
    return IntStream.of(atNode).max().orElse(0);
  }

  /** Numbers the priorities of a part without gaps from {@code floor}, and gives the highest. */
  private int rank(int[] part, int[] written, IntPredicate rejectsMissingNode, int floor) {
    boolean hasCycle = hasCycle(part);
    NavigableMap<Long, Integer> ranks = new TreeMap<>();
    long[] nodes = new long[part.length];
    long[] calls = new long[part.length];
    for (int i = 0; i < part.length; i++) {
      long lowest = rejectsMissingNode.test(part[i]) ? 0 : 1;
      nodes[i] = hasCycle ? 2L + written[part[i]] : lowest;
      calls[i] = nodes[i] % 2 == lowest ? nodes[i] : lowest;
      ranks.put(nodes[i], 0);
      ranks.put(calls[i], 0);
    }
    int rank = floor;
    for (Map.Entry<Long, Integer> entry : ranks.entrySet()) {
      rank += rank % 2 == entry.getKey() % 2 ? 0 : 1;
      entry.setValue(rank);
    }
    for (int i = 0; i < part.length; i++) {
      atNode[part[i]] = requireNonNull(ranks.get(nodes[i]));
      atCall[part[i]] = requireNonNull(ranks.get(calls[i]));
    }
    return rank;
  }

  private List<int[]> partsSuccessorsFirst() {
    List<int[]> parts = new ArrayList<>();
    int[] order = components.successorsFirst();
    for (int start = 0, end = 1; end <= order.length; end++) {
      if (end == order.length
          || components.representative(order[end]) != components.representative(order[start])) {
        parts.add(Arrays.copyOfRange(order, start, end));
        start = end;
      }
    }
    return parts;
  }

  private boolean hasCycle(int[] part) {
    return part.length > 1 || successorsOf(part).anyMatch(next -> next == part[0]);
  }

  private IntStream successorsOf(int[] part) {
    return IntStream.of(part).flatMap(state -> IntStream.of(successors[state]));
  }
}
