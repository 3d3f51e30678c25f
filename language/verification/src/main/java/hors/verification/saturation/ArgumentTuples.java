package hors.verification.saturation;

import hors.verification.work.IntList;

/** The tuples of sets of types that stand for all arguments that have reached one place. */
interface ArgumentTuples {
  /** A member stands for the tuple already. */
  int NOTHING_NEW = -1;

  /**
   * Adds a tuple, and gives the new member that stands for it, or {@link #NOTHING_NEW}.
   *
   * @param removed gets the members that the new one makes needless
   */
  int add(int tuple, IntList removed);

  int[] toArray();
}
