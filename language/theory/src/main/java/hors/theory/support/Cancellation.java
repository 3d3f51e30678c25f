package hors.theory.support;

import java.util.concurrent.CancellationException;

/** Work is cancelled by interrupting its thread, so that pure functions need no extra parameter. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws {@link CancellationException} if this thread has been interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
