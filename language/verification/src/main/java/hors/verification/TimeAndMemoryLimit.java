package hors.verification;

import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The time and the memory that one decision may take. The time runs from its making. */
public final class TimeAndMemoryLimit implements WorkMeter.Supervisor {
  private static final Duration LONGEST = Duration.ofDays(10_000);

  /** A rejection that is found just in time still gets a counterexample, if that is quick. */
  private static final Duration COUNTEREXAMPLE_TIME = Duration.ofMillis(500);

  final boolean isBackground;

  private final Runnable pause;
  private volatile long deadline;

  /** The decision takes more cores if it is not made at once. */
  public static TimeAndMemoryLimit of(Duration timeout) {
    return pausing(timeout, () -> {});
  }

  /** The same, but {@code pause} is called many times a second, and may wait. */
  public static TimeAndMemoryLimit pausing(Duration timeout, Runnable pause) {
    return new TimeAndMemoryLimit(timeout, false, pause);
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
    if (isOutOfTime() || isOutOfMemory(meter.retainedBytes())) {
      throw new WorkStopped();
    }
  }

  /**
   * Lets more urgent work have the core. That time does not count against the decision. Only one
   * engine waits in the pause, and the others for the lock, so it is given back once.
   */
  synchronized void giveWay() {
    long start = System.nanoTime();
    pause.run();
    deadline += System.nanoTime() - start;
  }

  /** Runs work that can only be interrupted, and gives nothing if time runs out first. */
  public <T> Optional<T> within(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new DeepStack(task).start();
    try {
      task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      task.cancel(true);
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      return Optional.of(DeepStack.await(task));
    }
    return Optional.of(DeepStack.await(task));
  }

  public boolean isOutOfTime() {
    return System.nanoTime() - deadline > 0;
  }

  synchronized void leaveTimeForCounterexample() {
    long earliest = System.nanoTime() + COUNTEREXAMPLE_TIME.toNanos();
    if (earliest - deadline > 0) {
      deadline = earliest;
    }
  }

  /**
   * Whether a decision that holds about so many bytes must stop. It goes by its own count, and not
   * by how full the heap is: that may be another program's, and only a forced collection could
   * tell.
   */
  boolean isOutOfMemory(long retainedBytes) {
    return retainedBytes > Runtime.getRuntime().maxMemory() / (isBackground ? 4 : 2);
  }
}
