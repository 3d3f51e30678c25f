package hors.verification.work;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of ints. */
public final class IntList {
  private static final int[] NONE = {};

  private int[] items = NONE;
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public boolean contains(int item) {
    for (int i = 0; i < size; i++) {
      if (items[i] == item) {
        return true;
      }
    }
    return false;
  }

  public void removeIf(IntPredicate test) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!test.test(items[i])) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.max(4, 2 * size));
    }
    items[size++] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The items in rising order, each once. */
  public int[] toSortedSet() {
    int[] sorted = toArray();
    Arrays.sort(sorted);
    int kept = 0;
    for (int item : sorted) {
      if (kept == 0 || sorted[kept - 1] != item) {
        sorted[kept++] = item;
      }
    }
    return kept == size ? sorted : Arrays.copyOf(sorted, kept);
  }
}
