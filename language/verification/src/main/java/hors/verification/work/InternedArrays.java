package hors.verification.work;

import java.util.Arrays;

/**
 * Gives equal arrays of ints one number, so that tuples and sets are compared and hashed in one
 * step. A set is an array in rising order. No array may be changed once it is here.
 */
public final class InternedArrays {
  /** The number of the array with no items. */
  public static final int EMPTY = 0;

  private final WorkMeter meter;
  private int[][] arrays = new int[16][];
  private int count;

  /** The hash above the array's number plus one; 0 for a free place. */
  private long[] table = new long[32];

  public InternedArrays(WorkMeter meter) {
    this.meter = meter;
    intern(new int[0]);
  }

  public int[] get(int id) {
    return arrays[id];
  }

  public int intern(int[] items) {
    meter.spend(2 + (items.length >> 2));
    int hash = hash(items);
    int mask = table.length - 1;
    int at = hash & mask;
    for (long entry = table[at]; entry != 0; entry = table[at]) {
      if ((int) (entry >>> 32) == hash && Arrays.equals(arrays[(int) entry - 1], items)) {
        return (int) entry - 1;
      }
      at = (at + 1) & mask;
    }
    meter.retain(20 + 4L * items.length);
    arrays[count++] = items;
    table[at] = ((long) hash << 32) | count;
    if (count == arrays.length) {
      grow();
    }
    return count - 1;
  }

  public int singleton(int member) {
    return intern(new int[] {member});
  }

  /** The tuple with the items of {@code first} and then those of {@code second}. */
  public int concatenate(int first, int second) {
    if (first == EMPTY || second == EMPTY) {
      return first + second;
    }
    int[] all = Arrays.copyOf(arrays[first], arrays[first].length + arrays[second].length);
    System.arraycopy(arrays[second], 0, all, arrays[first].length, arrays[second].length);
    return intern(all);
  }

  public boolean contains(int set, int member) {
    return Arrays.binarySearch(arrays[set], member) >= 0;
  }

  public boolean containsAll(int set, int subset) {
    if (set == subset || subset == EMPTY) {
      return true;
    }
    int[] large = arrays[set];
    int[] small = arrays[subset];
    if (small.length >= large.length) {
      return false;
    }
    if (small.length == 1) {
      return contains(set, small[0]);
    }
    meter.spend(1 + (large.length >> 4));
    int found = 0;
    for (int i = 0; i < large.length && found < small.length && large[i] <= small[found]; i++) {
      if (large[i] == small[found]) {
        found++;
      }
    }
    return found == small.length;
  }

  public int union(int first, int second) {
    if (containsAll(first, second)) {
      return first;
    }
    if (containsAll(second, first)) {
      return second;
    }
    int[] left = arrays[first];
    int[] right = arrays[second];
    int[] all = new int[left.length + right.length];
    int size = 0;
    for (int i = 0, j = 0; i < left.length || j < right.length; size++) {
      boolean fromLeft = j == right.length || (i < left.length && left[i] <= right[j]);
      all[size] = fromLeft ? left[i++] : right[j];
      if (j < right.length && right[j] == all[size]) {
        j++;
      }
    }
    return intern(Arrays.copyOf(all, size));
  }

  private static int hash(int[] items) {
    long hash = items.length;
    for (int item : items) {
      hash = (Long.rotateLeft(hash, 29) + item) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  private void grow() {
    meter.request(20L * table.length);
    long[] larger = new long[2 * table.length];
    int mask = larger.length - 1;
    for (long entry : table) {
      if (entry != 0) {
        int at = (int) (entry >>> 32) & mask;
        while (larger[at] != 0) {
          at = (at + 1) & mask;
        }
        larger[at] = entry;
        meter.spend(1);
      }
    }
    table = larger;
    arrays = Arrays.copyOf(arrays, 2 * count);
  }
}
