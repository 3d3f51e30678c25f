package hors.verification.saturation;

import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;
import org.jspecify.annotations.Nullable;

/** Each tuple stands for itself alone. */
final class DistinctTuples implements ArgumentTuples {
  /** Most places see so few tuples that a hash table would be a waste. */
  private static final int FEW = 16;

  private final WorkMeter meter;
  private final IntList tuples = new IntList();
  private @Nullable IntPairMap index;

  DistinctTuples(WorkMeter meter) {
    this.meter = meter;
  }

  @Override
  public int add(int tuple, IntList removed) {
    meter.spend(1);
    if (index == null && tuples.size() == FEW) {
      index = new IntPairMap(meter);
      for (int i = 0; i < FEW; i++) {
        index.put(tuples.get(i), 0, 0);
      }
    }
    if (index == null ? tuples.contains(tuple) : !index.put(tuple, 0, 0)) {
      return NOTHING_NEW;
    }
    tuples.add(tuple);
    return tuple;
  }

  @Override
  public int[] toArray() {
    return tuples.toArray();
  }
}
