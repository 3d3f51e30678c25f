package hors.batch;

/**
 * Hears of the progress of a run that decides one file after another.
 *
 * @param <T> a verdict
 */
public interface BatchProgress<T> {
  /** Work on a file starts, when so many files have their answer. */
  default void starting(String name, int done) {}

  /** The verdict on one property, or on a whole file. */
  void decided(T part);
}
