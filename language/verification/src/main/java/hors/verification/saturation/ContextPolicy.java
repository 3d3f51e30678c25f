package hors.verification.saturation;

import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;

/**
 * Which contexts of a rule are kept apart.
 *
 * @param mergeLimit 0 keeps all apart. Otherwise a context is dropped if another includes it, and
 *     more than this many become one.
 */
public record ContextPolicy(int mergeLimit) {
  public static final ContextPolicy EXACT = new ContextPolicy(0);

  public boolean isExact() {
    return mergeLimit == 0;
  }

  ArgumentTuples newTuples(InternedArrays arrays, WorkMeter meter) {
    return isExact() ? new DistinctTuples(meter) : new MaximalTuples(arrays, mergeLimit, meter);
  }
}
