package hors.verification.tables;

import hors.verification.work.InternedArrays;

/**
 * What the evaluation of an expression gives, as an int. A value stands for itself, and is never
 * negative: for a tree it is the set of states that reject it, for a number the set of just that
 * number, and for a function its table.
 */
final class PartialResult {
  /** The evaluation waits for another call. */
  static final int PAUSED = Integer.MIN_VALUE;

  static final int NOT_EVALUATED = Integer.MAX_VALUE;
  static final int UNKNOWN = atLeast(InternedArrays.EMPTY);

  private PartialResult() {}

  /** A table lacked an entry, so the true value may be larger. */
  static int atLeast(int value) {
    return ~value;
  }

  static boolean isExact(int result) {
    return result >= 0;
  }

  static int lowerBound(int result) {
    return result == NOT_EVALUATED ? InternedArrays.EMPTY : isExact(result) ? result : ~result;
  }
}
