package hors.verification.work;

/** A hash table from pairs of ints to ints that are not negative. */
public final class IntPairMap {
  public static final int ABSENT = -1;

  private static final int ENTRY = 3;

  private final WorkMeter meter;

  /** Both keys and the value plus one stand side by side, so that a look-up reads one line. */
  private int[] entries = new int[16 * ENTRY];

  private int mask = 15;
  private int size;

  public IntPairMap(WorkMeter meter) {
    this.meter = meter;
  }

  public int get(int first, int second) {
    return entries[find(first, second) + 2] - 1;
  }

  /** Stores the value, and tells whether the pair is new. */
  public boolean put(int first, int second, int value) {
    int at = find(first, second);
    boolean isNew = entries[at + 2] == 0;
    entries[at] = first;
    entries[at + 1] = second;
    entries[at + 2] = value + 1;
    if (isNew && ++size > mask - (mask >> 2)) {
      grow();
    }
    return isNew;
  }

  private int find(int first, int second) {
    long mixed = (((long) first << 32) + second) * 0x9E3779B97F4A7C15L;
    int index = (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    int at = index * ENTRY;
    while (entries[at + 2] != 0 && (entries[at] != first || entries[at + 1] != second)) {
      index = (index + 1) & mask;
      at = index * ENTRY;
    }
    return at;
  }

  private void grow() {
    int[] old = entries;
    if (old.length > Integer.MAX_VALUE / 2) {
      throw new OutOfMemoryError("a table has outgrown the largest array");
    }
    meter.request(8L * old.length);
    entries = new int[2 * old.length];
    mask = 2 * mask + 1;
    for (int from = 0; from < old.length; from += ENTRY) {
      if (old[from + 2] != 0) {
        int to = find(old[from], old[from + 1]);
        entries[to] = old[from];
        entries[to + 1] = old[from + 1];
        entries[to + 2] = old[from + 2];
        meter.spend(1);
      }
    }
  }
}
