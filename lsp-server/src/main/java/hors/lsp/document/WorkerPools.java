package hors.lsp.document;

import com.google.common.util.concurrent.MoreExecutors;
import hors.syntax.text.Limits;
import hors.theory.support.DeepStack;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The threads that do the work. Checks have their own, so that no number of slow requests keeps
 * diagnostics from following the text.
 */
public final class WorkerPools {
  /** The pause in typing after which slow work starts. */
  static final long PAUSE_MILLIS = 150;

  private final ExecutorService checks = pool(8);
  private final ExecutorService requests = pool(16);

  /** One thread, so that a core stays free for typing. */
  private final ScheduledThreadPoolExecutor slowPasses =
      new ScheduledThreadPoolExecutor(1, DeepStack::new, new ThreadPoolExecutor.DiscardPolicy());

  private final UserActivity activity = new UserActivity();
  private final IdleMemory memory = new IdleMemory(slowPasses, this::isBusy);
  private final VerificationQueue verifications =
      new VerificationQueue(activity, memory::releaseSoon);

  VerificationQueue verifications() {
    return verifications;
  }

  private boolean isBusy() {
    return !verifications.isEmpty() || activity.isRecent();
  }

  /** Call it when a document has been closed. */
  void releaseMemorySoon() {
    memory.releaseSoon();
  }

  private static ExecutorService pool(int threads) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            30,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            DeepStack::new,
            new ThreadPoolExecutor.DiscardPolicy());
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  /** Does something in the background so that later work is quicker. */
  public void prepare(Runnable work) {
    checks.execute(work);
  }

  /** Starts a check, which no request waits for. */
  Future<?> start(Runnable check) {
    activity.note();
    return checks.submit(check);
  }

  /** Starts a slow pass after the pause in typing. */
  Future<?> startSlow(Runnable pass) {
    return slowPasses.schedule(pass, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Answers a request. Cancelling the answer interrupts the work; a failure ends this one only. */
  <T> CompletableFuture<T> answer(Supplier<T> work) {
    activity.note();
    CompletableFuture<T> answer = new CompletableFuture<>();
    Future<?> task =
        requests.submit(
            () -> {
              try {
                answer.complete(work.get());
              } catch (RuntimeException | Error failure) {
                answer.completeExceptionally(failure);
              }
            });
    answer.exceptionally(
        failure -> {
          task.cancel(true);
          return null;
        });
    return answer;
  }

  /** What a request throws to fail with a reason that the editor shows to its user. */
  public static RuntimeException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }

  /** One line for the user about a failure that no input should cause. */
  public static String explain(@Nullable Throwable failure) {
    return failure instanceof OutOfMemoryError
        ? Limits.heapTooSmall()
        : "internal error; the server's log has the details";
  }

  /** Lets work that is nearly done finish, and interrupts the rest. */
  public void close() {
    slowPasses.shutdownNow();
    verifications.close();
    MoreExecutors.shutdownAndAwaitTermination(requests, Duration.ofSeconds(3));
    MoreExecutors.shutdownAndAwaitTermination(checks, Duration.ofSeconds(2));
  }
}
