package hors.batch;

import static java.util.Objects.requireNonNull;

import hors.analysis.result.RequireLevel;
import hors.file.SourceFile;
import hors.theory.support.DeepStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/**
 * Works on each input once, and reports in their order. Small files start before their {@link
 * FileTurn}, on other cores. A failure on one file does not stop the rest.
 *
 * @param <T> the result for a file
 * @param <V> a verdict, of which a file may have several
 */
final class FileScheduler<T, V> {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The analyses of more text might take memory that the file at hand needs. */
  private static final long BYTES_AHEAD = HEAP / 4096;

  /** So might more decisions that wait for their turn. */
  private static final long HEAP_PER_THREAD = 256L << 20;

  /** The work on one file. */
  interface FileWork<T, V> {
    T run(SourceFile source, FileTurn turn, Consumer<V> verdicts);
  }

  private final FileWork<T, V> work;
  private final BatchProgress<V> progress;
  private final Deque<Job> started = new ArrayDeque<>();
  private long startedBytes;

  FileScheduler(FileWork<T, V> work, BatchProgress<V> progress) {
    this.work = work;
    this.progress = progress;
  }

  List<T> run(List<? extends NamedInput> inputs, Consumer<FileError> errors) {
    int threads = (int) Math.max(1, Math.min(DeepStack.WORKERS, HEAP / HEAP_PER_THREAD));
    ExecutorService pool = Executors.newFixedThreadPool(threads, DeepStack::new);
    List<T> results = new ArrayList<>();
    try {
      for (int i = 0; i < inputs.size(); i++) {
        String name = inputs.get(i).name();
        progress.starting(name, i);
        startWhatFits(inputs.subList(i + started.size(), inputs.size()), pool);
        try {
          results.add(started.element().finish());
        } catch (UncheckedIOException e) {
          errors.accept(FileError.reading(name, requireNonNull(e.getCause())));
        } catch (CancellationException e) {
          throw e;
        } catch (RuntimeException | StackOverflowError e) {
          errors.accept(FileError.internal(name, e));
        }
        startedBytes -= started.remove().bytes;
      }
    } finally {
      pool.shutdownNow();
      // An engine's own thread is not interrupted, and must wake to see that it is to stop.
      started.forEach(job -> job.turn.grant());
    }
    return List.copyOf(results);
  }

  /** A large file starts only when no other is under way, and then has the heap to itself. */
  private void startWhatFits(List<? extends NamedInput> waiting, ExecutorService pool) {
    for (NamedInput input : waiting) {
      Job job = new Job(input);
      if (!started.isEmpty() && startedBytes + job.bytes > BYTES_AHEAD) {
        return;
      }
      started.add(job);
      startedBytes += job.bytes;
      pool.execute(job);
    }
  }

  private final class Job implements Runnable {
    final long bytes;
    final FileTurn turn = new FileTurn();

    /** An empty one comes last. */
    private final BlockingQueue<Optional<V>> verdicts = new LinkedBlockingQueue<>();

    private final FutureTask<T> task;

    Job(NamedInput input) {
      bytes = input.size();
      task =
          new FutureTask<>(
              () -> work.run(read(input), turn, verdict -> verdicts.add(Optional.of(verdict))));
    }

    @Override
    public void run() {
      turn.startWork();
      task.run();
      verdicts.add(Optional.empty());
    }

    /** Passes on the verdicts as they come, and gives the result. */
    T finish() {
      turn.grant();
      try {
        for (Optional<V> next = verdicts.take(); next.isPresent(); next = verdicts.take()) {
          progress.decided(next.get());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      return DeepStack.await(task);
    }
  }

  private static SourceFile read(NamedInput input) {
    try {
      return input.read(RequireLevel.TYPED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
