package hors.lsp.document;

import hors.theory.support.DeepStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets one verification run at a time, whatever its document, and the newest first. A run that is
 * overtaken starts again later, so that it holds no memory meanwhile. One that the user asked for
 * may have come a long way, so it waits where it is.
 */
final class VerificationQueue {
  private final Deque<Job> jobs = new ArrayDeque<>();
  private final UserActivity activity;
  private final Runnable whenEmpty;

  VerificationQueue(UserActivity activity, Runnable whenEmpty) {
    this.activity = activity;
    this.whenEmpty = whenEmpty;
  }

  /** Puts jobs before all others. The first of them goes first. */
  synchronized void addFirst(List<Job> added) {
    for (int i = added.size() - 1; i >= 0; i--) {
      jobs.addFirst(added.get(i));
    }
    dispatch();
  }

  synchronized void remove(Job job) {
    if (jobs.remove(job)) {
      job.interrupt();
      dispatch();
    }
  }

  synchronized void close() {
    jobs.forEach(Job::interrupt);
    jobs.clear();
  }

  synchronized boolean isEmpty() {
    return jobs.isEmpty();
  }

  private void dispatch() {
    notifyAll();
    Job first = jobs.peekFirst();
    if (first == null) {
      whenEmpty.run();
      return;
    }
    for (Job job : jobs) {
      if (!job.equals(first) && job.thread != null && !job.waitsWhenOvertaken) {
        job.overtaken = true;
        job.interrupt();
      }
    }
    if (first.thread == null) {
      first.thread = new DeepStack(() -> run(first));
      first.thread.start();
    }
  }

  private void run(Job job) {
    Throwable failure = null;
    try {
      Thread.sleep(job.delayMillis);
      job.work.accept(() -> giveWay(job));
    } catch (InterruptedException e) {
      failure = new CancellationException();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    if (leave(job, failure instanceof CancellationException)) {
      // The interrupt was meant for the work, not for the messages that follow it.
      Thread.interrupted();
      job.whenOver.accept(failure);
    }
  }

  /** Says whether the job has come to an end that its owner does not know of. */
  private synchronized boolean leave(Job job, boolean interrupted) {
    boolean over = !(interrupted && job.overtaken) && jobs.remove(job);
    job.thread = null;
    job.overtaken = false;
    dispatch();
    return over;
  }

  private void giveWay(Job job) {
    activity.awaitQuiet();
    synchronized (this) {
      try {
        while (job.waitsWhenOvertaken && jobs.contains(job) && !job.equals(jobs.peekFirst())) {
          wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** One verification. The queue's lock guards what changes in it. */
  static final class Job {
    private final boolean waitsWhenOvertaken;
    private final long delayMillis;
    private final Consumer<Runnable> work;
    private final Consumer<@Nullable Throwable> whenOver;
    private @Nullable Thread thread;
    private boolean overtaken;

    /**
     * Describes a job, which does nothing until it is added.
     *
     * @param work takes what it has to call often in order to give way
     * @param whenOver takes what stopped the work, if anything did
     */
    Job(
        boolean waitsWhenOvertaken,
        long delayMillis,
        Consumer<Runnable> work,
        Consumer<@Nullable Throwable> whenOver) {
      this.waitsWhenOvertaken = waitsWhenOvertaken;
      this.delayMillis = delayMillis;
      this.work = work;
      this.whenOver = whenOver;
    }

    private void interrupt() {
      if (thread != null) {
        thread.interrupt();
      }
    }
  }
}
