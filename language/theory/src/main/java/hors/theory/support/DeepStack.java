package hors.theory.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads on which recursion over terms and types cannot overflow within the limits. */
public final class DeepStack extends Thread {
  /** Address space only, of which clusters allow little: pages are committed as the stack grows. */
  private static final long STACK_BYTES = 256L << 20;

  /** How many to start for work that can be shared out. */
  public static final int WORKERS = Math.min(8, Runtime.getRuntime().availableProcessors());

  /** A daemon thread; {@code DeepStack::new} serves as a thread factory. */
  public DeepStack(Runnable work) {
    super(null, work, "hors", STACK_BYTES);
    setDaemon(true);
  }

  /** Runs {@code work} here if this thread has a deep stack, and else waits for one that has. */
  public static <T> T call(Supplier<T> work) {
    if (currentThread() instanceof DeepStack) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    new DeepStack(task).start();
    return await(task);
  }

  /** The result of a task, or what it threw. An interrupt of the wait cancels the task. */
  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
