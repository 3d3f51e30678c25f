package hors.verification.saturation;

import hors.verification.work.IntList;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Tuples of sets of types, of which none is included in another at every place. They are kept in a
 * trie, since a Boolean program can have a million of them for one rule.
 */
final class MaximalTuples implements ArgumentTuples {
  private static final int INNER = -1;

  /** The tuples that have this set at the node's depth. A leaf stands for just one. */
  private static final class Node {
    final int set;
    int tuple;
    @Nullable Node firstChild;
    @Nullable Node sibling;

    Node(int set, int tuple, @Nullable Node sibling) {
      this.set = set;
      this.tuple = tuple;
      this.sibling = sibling;
    }
  }

  private final InternedArrays arrays;
  private final WorkMeter meter;
  private final int mergeLimit;
  private @Nullable Node first;
  private int size;
  private boolean isMerged;

  /** If there come to be more than {@code mergeLimit} tuples, their union takes their place. */
  MaximalTuples(InternedArrays arrays, int mergeLimit, WorkMeter meter) {
    this.arrays = arrays;
    this.mergeLimit = mergeLimit;
    this.meter = meter;
  }

  @Override
  public int[] toArray() {
    IntList tuples = new IntList();
    collect(first, tuples);
    return tuples.toArray();
  }

  @Override
  public int add(int tuple, IntList removed) {
    if (tuple == InternedArrays.EMPTY) {
      boolean isNew = first == null;
      first = new Node(InternedArrays.EMPTY, tuple, null);
      return isNew ? tuple : NOTHING_NEW;
    }
    if (includes(first, 0, arrays.get(tuple))) {
      return NOTHING_NEW;
    }
    isMerged |= size >= mergeLimit;
    int member = isMerged ? unionWithAll(tuple) : tuple;
    int before = removed.size();
    first = insert(removeIncluded(first, 0, arrays.get(member), removed), 0, member);
    size += 1 - (removed.size() - before);
    return member;
  }

  private int unionWithAll(int tuple) {
    int[] union = arrays.get(tuple).clone();
    for (int other : toArray()) {
      for (int i = 0; i < union.length; i++) {
        union[i] = arrays.union(union[i], arrays.get(other)[i]);
      }
    }
    return arrays.intern(union);
  }

  private boolean includes(@Nullable Node nodes, int depth, int[] sets) {
    for (Node node = nodes; node != null; node = node.sibling) {
      meter.spend(1);
      if (arrays.containsAll(node.set, sets[depth])
          && (node.tuple == INNER
              ? includes(node.firstChild, depth + 1, sets)
              : includesFrom(depth + 1, arrays.get(node.tuple), sets))) {
        return true;
      }
    }
    return false;
  }

  /** Gives the first of the nodes that are left. */
  private @Nullable Node removeIncluded(
      @Nullable Node nodes, int depth, int[] sets, IntList removed) {
    Node head = nodes;
    Node previous = null;
    for (Node node = nodes; node != null; node = node.sibling) {
      meter.spend(1);
      if (!arrays.containsAll(sets[depth], node.set) || !empties(node, depth, sets, removed)) {
        previous = node;
      } else if (previous == null) {
        head = node.sibling;
      } else {
        previous.sibling = node.sibling;
      }
    }
    return head;
  }

  /** Removes the included tuples below a node, and tells whether none is left. */
  private boolean empties(Node node, int depth, int[] sets, IntList removed) {
    if (node.tuple == INNER) {
      node.firstChild = removeIncluded(node.firstChild, depth + 1, sets, removed);
      return node.firstChild == null;
    }
    boolean isIncluded = includesFrom(depth + 1, sets, arrays.get(node.tuple));
    if (isIncluded) {
      removed.add(node.tuple);
    }
    return isIncluded;
  }

  private Node insert(@Nullable Node nodes, int depth, int tuple) {
    int set = arrays.get(tuple)[depth];
    Node node = nodes;
    while (node != null && node.set != set) {
      node = node.sibling;
    }
    if (nodes == null || node == null) {
      meter.retain(32);
      return new Node(set, tuple, nodes);
    }
    if (node.tuple != INNER) {
      node.firstChild = insert(null, depth + 1, node.tuple);
      node.tuple = INNER;
    }
    node.firstChild = insert(node.firstChild, depth + 1, tuple);
    return nodes;
  }

  private boolean includesFrom(int place, int[] large, int[] small) {
    for (int i = place; i < large.length; i++) {
      if (!arrays.containsAll(large[i], small[i])) {
        return false;
      }
    }
    return true;
  }

  private void collect(@Nullable Node nodes, IntList tuples) {
    for (Node node = nodes; node != null; node = node.sibling) {
      meter.spend(1);
      if (node.tuple == INNER) {
        collect(node.firstChild, tuples);
      } else {
        tuples.add(node.tuple);
      }
    }
  }
}
