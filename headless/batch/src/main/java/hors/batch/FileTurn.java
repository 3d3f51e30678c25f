package hors.batch;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One file's place in a run. Its turn comes when all files before it are done. The work on it may
 * begin earlier, but must not take time or memory from those for long.
 */
final class FileTurn {
  /** Enough for most problems, and too short to fill much of the heap. */
  private static final Duration HEAD_START = Duration.ofMillis(500);

  private final CountDownLatch turn = new CountDownLatch(1);
  private final AtomicLong origin = new AtomicLong();

  void startWork() {
    origin.set(System.nanoTime());
  }

  /** The time since the work began, without the waits. */
  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - origin.get());
  }

  void grant() {
    turn.countDown();
  }

  /** Work that may be long calls this many times a second. */
  void awaitIfLong() {
    if (elapsed().compareTo(HEAD_START) > 0) {
      await();
    }
  }

  /** Work that cannot pause calls this first. An interrupt ends the wait, and stays set. */
  void await() {
    long start = System.nanoTime();
    try {
      turn.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    origin.addAndGet(System.nanoTime() - start);
  }
}
