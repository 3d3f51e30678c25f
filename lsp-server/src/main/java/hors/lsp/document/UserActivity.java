package hors.lsp.document;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Holds background work back for a moment after each edit and request, so that they get the cores.
 */
final class UserActivity {
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

  private volatile long quietFrom = System.nanoTime();

  void note() {
    quietFrom = System.nanoTime() + QUIET_NANOS;
  }

  /** Whether the user has done something in the last few seconds. */
  boolean isRecent() {
    return System.nanoTime() - quietFrom < TimeUnit.SECONDS.toNanos(3);
  }

  /** Waits at most that moment, so that a stream of requests cannot hide a cancellation. */
  @SuppressWarnings("ThreadPriorityCheck") // Only a hint: no result depends on the scheduler.
  void awaitQuiet() {
    long left = quietFrom - System.nanoTime();
    if (left > 0) {
      LockSupport.parkNanos(left);
    } else {
      // The thread that reads the next message may be waiting for this core.
      Thread.yield();
    }
  }
}
