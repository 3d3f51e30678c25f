package hors.verification.saturation;

import hors.verification.work.WorkMeter;
import java.util.Arrays;

/**
 * The alternative sets of assumptions under which a judgement holds. None of them includes another.
 * An assumption gives one parameter one type, and a set of them is a sorted array.
 */
public final class Assumptions {
  private static final long[][] NO_SETS = {};

  private long[][] sets = NO_SETS;
  private int size;

  private Assumptions() {}

  /** No alternative yet. */
  static Assumptions never() {
    return new Assumptions();
  }

  /** The judgement holds with no assumption. */
  static Assumptions always() {
    return only(new long[0]);
  }

  static Assumptions that(int parameter, int type) {
    return only(new long[] {of(parameter, type)});
  }

  private static Assumptions only(long[] set) {
    Assumptions assumptions = Assumptions.never();
    assumptions.sets = new long[][] {set};
    assumptions.size = 1;
    return assumptions;
  }

  public static long of(int parameter, int type) {
    return ((long) parameter << 32) | type;
  }

  static int parameterOf(long assumption) {
    return (int) (assumption >>> 32);
  }

  public static int typeOf(long assumption) {
    return (int) assumption;
  }

  int size() {
    return size;
  }

  long[] get(int index) {
    return sets[index];
  }

  boolean isUnconditional() {
    return size == 1 && sets[0].length == 0;
  }

  /** Adds the alternatives of {@code other} to these. */
  void addAll(Assumptions other, WorkMeter meter) {
    if (size == 0) {
      sets = Arrays.copyOf(other.sets, other.size);
      size = other.size;
      return;
    }
    for (int i = 0; i < other.size; i++) {
      add(other.sets[i], meter);
    }
  }

  /** The assumptions under which both judgements hold. It may be one of the two objects. */
  Assumptions and(Assumptions other, WorkMeter meter) {
    if (isUnconditional() || other.isUnconditional()) {
      return isUnconditional() ? other : this;
    }
    Assumptions both = Assumptions.never();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < other.size; j++) {
        both.add(union(sets[i], other.sets[j]), meter);
      }
    }
    return both;
  }

  private void add(long[] set, WorkMeter meter) {
    meter.spend(2 + (size >> 1));
    for (int i = 0; i < size; i++) {
      if (includes(set, sets[i])) {
        return;
      }
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!includes(sets[i], set)) {
        sets[kept++] = sets[i];
      }
    }
    if (kept == sets.length) {
      sets = Arrays.copyOf(sets, Math.max(2, 2 * kept));
    }
    meter.borrow(24 + 8L * set.length);
    sets[kept] = set;
    size = kept + 1;
  }

  private static boolean includes(long[] large, long[] small) {
    int spare = large.length - small.length;
    int found = 0;
    for (int i = 0; found < small.length && i - found <= spare; i++) {
      if (large[i] == small[found]) {
        found++;
      } else if (large[i] > small[found]) {
        return false;
      }
    }
    return found == small.length;
  }

  public static long[] union(long[] left, long[] right) {
    long[] all = new long[left.length + right.length];
    int count = 0;
    for (int i = 0, j = 0; i < left.length || j < right.length; count++) {
      boolean fromLeft = j == right.length || (i < left.length && left[i] <= right[j]);
      all[count] = fromLeft ? left[i++] : right[j];
      if (j < right.length && right[j] == all[count]) {
        j++;
      }
    }
    return count == all.length ? all : Arrays.copyOf(all, count);
  }
}
