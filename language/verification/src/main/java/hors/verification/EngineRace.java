package hors.verification;

import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Runs the first engine on the calling thread. The longer that takes, the more of the other engines
 * join it, each on a thread of its own.
 *
 * <p>The first proof of acceptance ends the race. Of several proofs of rejection, the one that took
 * the least counted work is kept, even if it came later. So the counterexample does not depend on
 * how the threads were scheduled.
 */
final class EngineRace {

  /** How much an engine works before it lets another have its core. */
  private static final long TURN = 200_000;

  private final TimeAndMemoryLimit limit;
  private final Thread caller = Thread.currentThread();
  private final long sharedBytes;
  private final Semaphore cores;
  private final List<Runner> runners;

  /** A runner whose cost passes this can no longer win. */
  private volatile long costToBeat = Long.MAX_VALUE;

  private volatile boolean isOver;

  EngineRace(List<RaceEntry> entries, long sharedBytes, TimeAndMemoryLimit limit) {
    this.sharedBytes = sharedBytes;
    runners = entries.stream().map(Runner::new).toList();
    this.limit = limit;
    int available = Runtime.getRuntime().availableProcessors();
    cores = new Semaphore(limit.isBackground ? 1 : available, true);
  }

  /** Gives nothing if the limit is reached first; {@link #shortage} then says which. */
  Optional<RaceEntry.Answer> run() {
    try {
      runners.get(0).run();
      if (runners.get(0).answer == null && !limit.isOutOfTime()) {
        startOthers(Long.MAX_VALUE);
      }
    } finally {
      awaitOthers();
      isOver = true;
    }
    Cancellation.check();
    runners.forEach(Runner::rethrowFailure);
    return runners.stream()
        .filter(runner -> runner.answer != null)
        .min(Comparator.comparingLong(Runner::cost))
        .map(winner -> winner.answer);
  }

  Decision.Undecided shortage() {
    boolean lackedMemory = runners.stream().anyMatch(runner -> runner.isOutOfMemory);
    if (limit.isOutOfTime()) {
      return lackedMemory ? Decision.Undecided.TIME_AND_MEMORY : Decision.Undecided.TIME;
    } else if (!lackedMemory) {
      throw new IllegalStateException("every engine has ended without an answer");
    }
    return Decision.Undecided.MEMORY;
  }

  /** Starts those whose time has come. Only the caller's thread does this. */
  private void startOthers(long work) {
    for (int i = 1; i < runners.size(); i++) {
      Runner runner = runners.get(i);
      if (runner.thread == null
          && runner.entry.startsAfter() < work
          && runner.entry.startsAfter() <= costToBeat) {
        runner.thread = new DeepStack(runner);
        runner.thread.start();
      }
    }
  }

  /** Waits even if interrupted, so that no thread outlives the call; they are told to stop then. */
  private void awaitOthers() {
    boolean wasInterrupted = false;
    for (Runner runner : runners) {
      while (runner.thread != null && runner.thread.isAlive()) {
        try {
          runner.thread.join();
        } catch (InterruptedException e) {
          wasInterrupted = true;
          lowerCostToBeat(-1);
        }
      }
    }
    if (wasInterrupted) {
      caller.interrupt();
    }
  }

  private synchronized void lowerCostToBeat(long cost) {
    costToBeat = Math.min(costToBeat, cost);
  }

  /** If memory is short, the runner that holds the most is told to give up. */
  private synchronized boolean isMemoryShort() {
    Runner largest = runners.get(0);
    long total = sharedBytes;
    for (Runner runner : runners) {
      if (runner.isOutOfMemory && runner.bytes > 0) {
        return true;
      }
      total += runner.bytes;
      largest = runner.bytes > largest.bytes ? runner : largest;
    }
    boolean isShort = limit.isOutOfMemory(total);
    if (isShort) {
      largest.isOutOfMemory = true;
    }
    return isShort;
  }

  /** One engine's run. */
  private final class Runner implements Runnable, WorkMeter.Supervisor {
    final RaceEntry entry;

    final WorkMeter meter = new WorkMeter(this);
    @Nullable Thread thread;
    RaceEntry.@Nullable Answer answer;
    volatile boolean isOutOfMemory;

    /** What the engine holds while it runs, for the other threads to read. */
    volatile long bytes;

    private long endOfTurn = TURN;
    private @Nullable Throwable failure;

    Runner(RaceEntry entry) {
      this.entry = entry;
    }

    long cost() {
      return entry.startsAfter() + meter.work();
    }

    @Override
    public void run() {
      cores.acquireUninterruptibly();
      try {
        answer = entry.run().apply(meter).orElse(null);
        if (answer != null) {
          lowerCostToBeat(answer instanceof RaceEntry.Accepted ? -1 : cost());
        }
      } catch (WorkStopped e) {
        // Another engine has won, or the limit is used up.
      } catch (OutOfMemoryError e) {
        isOutOfMemory = true;
      } catch (RuntimeException | Error e) {
        failure = e;
        lowerCostToBeat(-1);
      } finally {
        bytes = 0;
        cores.release();
      }
    }

    void rethrowFailure() {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      } else if (failure instanceof Error error) {
        throw error;
      }
    }

    @Override
    public void checkpoint(WorkMeter ofThisRunner) {
      if (isOver) {
        // The winner's proof still works with this meter while the counterexample is built.
        limit.checkpoint(meter);
        return;
      }
      limit.giveWay();
      if (caller.isInterrupted()) {
        lowerCostToBeat(-1);
      } else if (equals(runners.get(0))) {
        startOthers(meter.work());
      }
      bytes = Math.max(1, meter.retainedBytes());
      while (isMemoryShort() && !isOutOfMemory) {
        handOver();
      }
      if (cost() > costToBeat
          || meter.work() > entry.mostWork()
          || isOutOfMemory
          || limit.isOutOfTime()) {
        throw new WorkStopped();
      }
      if (meter.work() > endOfTurn) {
        endOfTurn = meter.work() + TURN;
        handOver();
      }
    }

    private void handOver() {
      cores.release();
      cores.acquireUninterruptibly();
    }
  }
}
