package hors.verification.counterexample;

import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The prefix that a search claims to be rejected, below one of its nodes. */
final class ClaimedPrefix {
  /** The search did not get this far. */
  static final int UNEXPLORED = -1;

  /** No node ever appears here. */
  static final int NO_NODE = -2;

  /** The label that the search saw here. */
  int terminal = UNEXPLORED;

  final NavigableSet<Integer> states = new TreeSet<>();

  /** By their place, counted from 0. */
  final NavigableMap<Integer, ClaimedPrefix> children = new TreeMap<>();

  ClaimedPrefix child(int place) {
    ClaimedPrefix child = children.get(place);
    if (child == null) {
      child = new ClaimedPrefix();
      children.put(place, child);
    }
    return child;
  }
}
