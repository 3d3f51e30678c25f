package hors.theory.verify.counterexample;

import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The prefix that a search claims to be rejected, below one of its nodes. */
final class Prefix {
  static final int NO_NODE = -1;

  /** The label that the search saw here. */
  int terminal = NO_NODE;

  final NavigableSet<Integer> states = new TreeSet<>();

  /** By their place, counted from 0. */
  final NavigableMap<Integer, Prefix> children = new TreeMap<>();

  Prefix child(int place) {
    Prefix child = children.get(place);
    if (child == null) {
      child = new Prefix();
      children.put(place, child);
    }
    return child;
  }
}
