package hors.verification;

import hors.theory.support.Cancellation;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.time.Duration;

/** The time and the memory that one decision may take. The time runs from its making. */
public final class TimeAndMemoryLimit implements WorkMeter.Supervisor {
  private static final Duration LONGEST = Duration.ofDays(10_000);

  /** A rejection that is found just in time still gets its usual counterexample. */
  private static final Duration COUNTEREXAMPLE_TIME = Duration.ofSeconds(5);

  /** A heap this full is collected, to see how much of it is in use. */
  private static final double SUSPICIOUS = 0.8;

  /** With this much in use, other threads would soon meet an {@link OutOfMemoryError}. */
  private static final double FULL = 0.65;

  final boolean isBackground;

  private final long heap = Runtime.getRuntime().maxMemory();
  private final Runnable pause;
  private volatile long deadline;

  /** The decision takes more cores if it is not made at once. */
  public static TimeAndMemoryLimit of(Duration timeout) {
    return new TimeAndMemoryLimit(timeout, false, () -> {});
  }

  /**
   * The decision takes one core and a part of the heap, so that other work stays quick.
   *
   * @param pause is called many times a second, and may wait while there is more urgent work
   */
  public static TimeAndMemoryLimit inBackground(Duration timeout, Runnable pause) {
    return new TimeAndMemoryLimit(timeout, true, pause);
  }

  private TimeAndMemoryLimit(Duration timeout, boolean isBackground, Runnable pause) {
    this.isBackground = isBackground;
    this.pause = pause;
    deadline = System.nanoTime() + (timeout.compareTo(LONGEST) < 0 ? timeout : LONGEST).toNanos();
  }

  @Override
  public void checkpoint(WorkMeter meter) {
    giveWay();
    Cancellation.check();
    if (isOutOfTime() || isOutOfMemory(meter, meter.retainedBytes())) {
      throw new WorkStopped();
    }
  }

  /** Lets more urgent work have the core. That time does not count against the decision. */
  void giveWay() {
    if (isBackground) {
      long start = System.nanoTime();
      pause.run();
      extend(System.nanoTime() - start);
    }
  }

  private synchronized void extend(long nanos) {
    deadline += nanos;
  }

  boolean isOutOfTime() {
    return System.nanoTime() - deadline > 0;
  }

  synchronized void leaveTimeForCounterexample() {
    long earliest = System.nanoTime() + COUNTEREXAMPLE_TIME.toNanos();
    if (earliest - deadline > 0) {
      deadline = earliest;
    }
  }

  /** Whether the metered work must stop, where the whole decision holds about so many bytes. */
  boolean isOutOfMemory(WorkMeter meter, long retainedBytes) {
    if (isBackground && retainedBytes > heap / 4) {
      return true;
    }
    // Work that has only just begun is not to blame for a full heap.
    if (meter.work() < heap / 1024 || usedBytes() + meter.requestedBytes() < SUSPICIOUS * heap) {
      return false;
    }
    System.gc();
    return usedBytes() + meter.requestedBytes() > FULL * heap;
  }

  private static long usedBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
