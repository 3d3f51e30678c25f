package hors.lsp.client;

import hors.theory.support.WorkStages;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Shows long work in the editor, with a button that cancels it. */
public final class ProgressReporter {
  /** Progress is shown only after this delay, so that quick work does not flicker. */
  private static final long DELAY_MILLIS = 150;

  private final ClientSession session;
  private final Map<Either<String, Integer>, Task> running = new ConcurrentHashMap<>();
  private final AtomicLong lastToken = new AtomicLong();

  ProgressReporter(ClientSession session) {
    this.session = session;
  }

  /**
   * Does the work on this thread, which the user's cancelling interrupts.
   *
   * @param given the token that came with the request, if any
   */
  public <T> T during(String title, @Nullable Either<String, Integer> given, Supplier<T> work) {
    Task task =
        new Task(
            title, given != null ? given : Either.forLeft("hors-" + lastToken.incrementAndGet()));
    running.put(task.token, task);
    if (given != null) {
      task.begin();
    } else if (session.can(ClientFeature.PROGRESS)) {
      CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(task::announce);
    }
    try {
      return WorkStages.reportedTo(task::report, work);
    } finally {
      running.remove(task.token);
      task.end();
    }
  }

  /** The same for work that has no result, and that no request waits for. */
  public void run(String title, Runnable work) {
    during(
        title,
        null,
        () -> {
          work.run();
          return title;
        });
  }

  public void cancel(Either<String, Integer> token) {
    Task task = running.get(token);
    if (task != null) {
      task.interrupt();
    }
  }

  private final class Task {
    private final String title;
    private final Either<String, Integer> token;
    private final Thread thread = Thread.currentThread();
    private @Nullable String stage;
    private boolean begun;
    private boolean over;

    Task(String title, Either<String, Integer> token) {
      this.title = title;
      this.token = token;
    }

    synchronized void announce() {
      if (!over) {
        ClientSession.logFailure(
            session
                .client()
                .createProgress(new WorkDoneProgressCreateParams(token))
                .thenRun(this::begin));
      }
    }

    /** A client keeps a token that it has made until it sees the end, so a late one gets both. */
    synchronized void begin() {
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle(title);
      begin.setMessage(stage);
      begin.setCancellable(true);
      send(begin);
      begun = true;
      if (over) {
        end();
      }
    }

    synchronized void report(String next) {
      stage = next;
      if (begun) {
        WorkDoneProgressReport report = new WorkDoneProgressReport();
        report.setMessage(next);
        send(report);
      }
    }

    synchronized void end() {
      over = true;
      if (begun) {
        send(new WorkDoneProgressEnd());
      }
    }

    synchronized void interrupt() {
      if (!over) {
        thread.interrupt();
      }
    }

    private void send(WorkDoneProgressNotification value) {
      session.client().notifyProgress(new ProgressParams(token, Either.forLeft(value)));
    }
  }
}
