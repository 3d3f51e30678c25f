package hors.batch;

import hors.analysis.result.RequireLevel;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.slow.PropertyFinding;
import hors.analysis.slow.PropertyFinding.Result;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Code;
import hors.theory.support.DeepStack;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The result of deciding the properties of many files, in the order in which they were given.
 *
 * @param fileErrors the paths that could not be read
 */
public record VerifyRun(List<VerifiedFile> files, List<FileError> fileErrors) {
  /** What to say if {@link #foundNoProperty}. */
  public static final String NO_PROPERTY =
      "found no property to decide; one is a section `%BEGINA` or `%BEGINATA` after the rules";

  /** Most problems take far less, and are decided side by side. */
  private static final Duration FIRST_ATTEMPT = Duration.ofSeconds(1);

  /** A larger file might not fit in the heap beside another. */
  private static final long SMALL_BYTES = 1 << 20;

  /** Hears of a run's progress, on any thread. */
  public interface Progress {
    /** Work on a file starts, when so many files have their answer. */
    void starting(String name, int done);
  }

  /**
   * Gives each small file a short attempt on one core. Those that are left then get the whole
   * machine in turn, so that they do not take time or memory from each other.
   *
   * @param fileErrors those that were met in looking for the inputs
   * @param timeout for each file
   */
  public static VerifyRun of(
      List<? extends NamedInput> inputs,
      List<FileError> fileErrors,
      Duration timeout,
      Progress progress) {
    AtomicInteger done = new AtomicInteger();
    List<Job> jobs = inputs.stream().map(input -> new Job(input, progress, done)).toList();
    if (jobs.size() > 1 && timeout.compareTo(FIRST_ATTEMPT.multipliedBy(4)) > 0) {
      inParallel(
          jobs.stream().filter(Job::suitsShortAttempt).toList(),
          new PropertyCheck(FIRST_ATTEMPT, true));
    }
    List<VerifiedFile> files = new ArrayList<>();
    List<FileError> errors = new ArrayList<>(fileErrors);
    for (Job job : jobs) {
      if (!job.isDone()) {
        Duration left = job.file == null ? timeout : timeout.minus(FIRST_ATTEMPT);
        job.attempt(new PropertyCheck(left, false));
      }
      Optional.ofNullable(job.file).ifPresent(files::add);
      Optional.ofNullable(job.error).ifPresent(errors::add);
    }
    return new VerifyRun(List.copyOf(files), List.copyOf(errors));
  }

  private static void inParallel(List<Job> jobs, PropertyCheck check) {
    ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DeepStack::new);
    try {
      pool.invokeAll(
          jobs.stream().map(job -> Executors.callable(() -> job.attempt(check))).toList());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      pool.shutdownNow();
    }
  }

  /** The work on one input. Each attempt reads it afresh. */
  private static final class Job {
    private final NamedInput input;
    private final Progress progress;
    private final AtomicInteger done;
    private @Nullable VerifiedFile file;
    private @Nullable FileError error;

    Job(NamedInput input, Progress progress, AtomicInteger done) {
      this.input = input;
      this.progress = progress;
      this.done = done;
    }

    boolean suitsShortAttempt() {
      return input.canBeReadAgain() && input.size() <= SMALL_BYTES;
    }

    /** An error or a limit may come from sharing the heap, so only an answer ends the attempts. */
    boolean isDone() {
      return file != null
          && file.finding().result() != Result.UNDECIDED
          && file.report().errors().stream().noneMatch(each -> each.code() == Code.LIMIT);
    }

    void attempt(PropertyCheck check) {
      progress.starting(input.name(), done.get());
      Duration earlier = file == null ? Duration.ZERO : file.time();
      long start = System.nanoTime();
      file = null;
      error = null;
      try {
        SourceFile source = input.read(RequireLevel.TYPED);
        PropertyFinding finding = check.decide(source.analysis());
        file =
            new VerifiedFile(
                FileReport.verified(source, finding),
                finding,
                earlier.plusNanos(System.nanoTime() - start));
      } catch (IOException e) {
        error = FileError.reading(input.name(), e);
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | StackOverflowError e) {
        error = FileError.internal(input.name(), e);
      }
      if (isDone() || !check.inBackground()) {
        done.incrementAndGet();
      }
    }
  }

  public long count(Result result) {
    return files.stream().filter(file -> file.finding().result() == result).count();
  }

  /** A run that decided nothing must not look like one that passed. */
  public boolean foundNoProperty() {
    return !files.isEmpty() && count(Result.NO_PROPERTY) == files.size();
  }

  /** Such as {@code verified 3 files: 2 satisfied, 1 violated}. */
  public String summary() {
    StringJoiner results = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Result result : Result.values()) {
      if (count(result) > 0) {
        results.add(
            count(result)
                + " "
                + (result == Result.NO_PROPERTY ? "with no property" : result.id()));
      }
    }
    return "verified " + Plurals.count(files.size(), "file") + results;
  }
}
