package hors.verification.parity;

import hors.verification.work.IntList;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A finite parity game, and Zielonka's algorithm. A player who cannot move loses, and the prover
 * wins an infinite play if the highest priority that recurs in it is even.
 */
final class ParityGame {
  private static final int PROVER = 0;
  private static final int REFUTER = 1;

  private final WorkMeter meter;
  private final IntList owners = new IntList();
  private final IntList priorities = new IntList();
  private final List<IntList> successors = new ArrayList<>();
  private final List<IntList> predecessors = new ArrayList<>();

  ParityGame(WorkMeter meter) {
    this.meter = meter;
  }

  int addPosition(boolean isProvers, int priority) {
    meter.spend(8);
    meter.borrow(180);
    owners.add(isProvers ? PROVER : REFUTER);
    priorities.add(priority);
    successors.add(new IntList());
    predecessors.add(new IntList());
    return owners.size() - 1;
  }

  void addMove(int from, int to) {
    meter.spend(2);
    meter.borrow(12);
    successors.get(from).add(to);
    predecessors.get(to).add(from);
  }

  boolean isProvers(int position) {
    return owners.get(position) == PROVER;
  }

  IntList successors(int position) {
    return successors.get(position);
  }

  Solution solve() {
    return new Solution();
  }

  /** Who wins from each position, and how. */
  final class Solution {
    private final int[] winners = new int[owners.size()];
    private final int[] moves = new int[owners.size()];

    /** A subgame at some depth of the recursion has the positions of at least that depth. */
    private final int[] depths = new int[owners.size()];

    /** While an attractor is computed, one more than a position's moves that avoid it. */
    private final int[] escapes = new int[owners.size()];

    private Solution() {
      IntList rest = new IntList();
      IntStream.range(0, owners.size()).forEach(rest::add);
      for (int player : new int[] {PROVER, REFUTER}) {
        IntList stuck = select(rest, at -> owners.get(at) != player && successors(at).isEmpty());
        attract(player, stuck, 0);
        rest.removeIf(at -> depths[at] < 0);
      }
      solve(rest, 0);
    }

    boolean proverWins(int position) {
      return winners[position] == PROVER;
    }

    /** The move of the winner from one of her positions. */
    int move(int position) {
      return moves[position];
    }

    private void solve(IntList positions, int depth) {
      while (!positions.isEmpty()) {
        int highest = IntStream.of(positions.toArray()).map(priorities::get).max().orElseThrow();
        int player = highest % 2;
        IntList top = select(positions, at -> priorities.get(at) == highest);
        setDepth(positions, depth + 1);
        for (int at : top.toArray()) {
          moves[at] = select(successors(at), next -> depths[next] > depth).get(0);
        }
        attract(player, top, depth + 1);
        IntList lower = select(positions, at -> depths[at] > depth);
        solve(select(lower, at -> true), depth + 1);
        IntList lost = select(lower, at -> winners[at] != player);
        setDepth(positions, depth);
        if (lost.isEmpty()) {
          return;
        }
        attract(1 - player, lost, depth);
        positions.removeIf(at -> depths[at] < depth);
      }
    }

    /** Gives the player the targets and all from which she can force one, and takes them out. */
    private void attract(int player, IntList targets, int depth) {
      IntList counted = new IntList();
      IntList entered = select(targets, at -> true);
      for (int at : targets.toArray()) {
        escapes[at] = 1;
        counted.add(at);
      }
      for (int i = 0; i < entered.size(); i++) {
        int target = entered.get(i);
        IntList sources = predecessors.get(target);
        meter.spend(1 + sources.size());
        for (int j = 0; j < sources.size(); j++) {
          int at = sources.get(j);
          if (depths[at] >= depth && escapes[at] == 0) {
            counted.add(at);
            escapes[at] =
                owners.get(at) == player
                    ? 2
                    : 1 + select(successors(at), to -> depths[to] >= depth).size();
          }
          if (escapes[at] > 1 && --escapes[at] == 1) {
            moves[at] = target;
            entered.add(at);
          }
        }
      }
      for (int at : counted.toArray()) {
        escapes[at] = 0;
      }
      for (int at : entered.toArray()) {
        winners[at] = player;
        depths[at] = depth - 1;
      }
    }

    private void setDepth(IntList positions, int depth) {
      for (int i = 0; i < positions.size(); i++) {
        depths[positions.get(i)] = depth;
      }
    }

    private IntList select(IntList positions, IntPredicate test) {
      meter.spend(positions.size() >> 2);
      IntList selected = new IntList();
      for (int i = 0; i < positions.size(); i++) {
        if (test.test(positions.get(i))) {
          selected.add(positions.get(i));
        }
      }
      return selected;
    }
  }
}
