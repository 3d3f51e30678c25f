package hors.batch;

import hors.analysis.result.AllowedCodes;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.Verdict;
import hors.syntax.diagnostic.Severity;
import hors.theory.support.DeepStack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;

/**
 * The result of checking many files, in the order in which they were given.
 *
 * @param fileErrors the paths that could not be read
 */
public record CheckRun(List<FileReport> files, List<FileError> fileErrors) {
  /** Generous, so that files whose analyses might not fit in the heap together take turns. */
  private static final int HEAP_PER_BYTE = 100;

  /**
   * Checks the inputs in parallel.
   *
   * @param fileErrors those that were met in looking for the inputs
   * @param onChecked runs after each input, on any thread
   */
  public static CheckRun of(
      List<? extends NamedInput> inputs,
      List<FileError> fileErrors,
      RequireLevel require,
      Runnable onChecked) {
    Runtime runtime = Runtime.getRuntime();
    int heap = (int) Math.min(Integer.MAX_VALUE, runtime.maxMemory() >> 20);
    Semaphore megabytes = new Semaphore(heap, true);
    List<Callable<FileReport>> tasks = new ArrayList<>();
    for (NamedInput input : inputs) {
      tasks.add(
          () -> {
            // Even the smallest file waits for one that takes the whole heap, or both would run
            // out.
            int share = (int) Math.min(heap, 1 + ((input.size() * HEAP_PER_BYTE) >> 20));
            megabytes.acquire(share);
            try {
              return FileReport.checked(input, require);
            } finally {
              megabytes.release(share);
              onChecked.run();
            }
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(DeepStack.WORKERS, DeepStack::new);
    try {
      return collect(inputs, pool.invokeAll(tasks), new ArrayList<>(fileErrors));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      pool.shutdownNow();
    }
  }

  private static CheckRun collect(
      List<? extends NamedInput> inputs,
      List<Future<FileReport>> results,
      List<FileError> fileErrors)
      throws InterruptedException {
    List<FileReport> files = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      try {
        files.add(results.get(i).get());
      } catch (ExecutionException e) {
        String name = inputs.get(i).name();
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        if (cause instanceof OutOfMemoryError full) {
          throw full;
        }
        fileErrors.add(
            cause instanceof IOException unreadable
                ? FileError.reading(name, unreadable)
                : FileError.internal(name, cause));
      }
    }
    return new CheckRun(List.copyOf(files), List.copyOf(fileErrors));
  }

  /** Whether a file has an error other than that memory ran out. */
  public boolean foundErrors() {
    return files.stream()
        .anyMatch(file -> file.verdict() != Verdict.UNDECIDED && file.count(Severity.ERROR) > 0);
  }

  /** The same check without the diagnostics that the user allows. */
  public CheckRun allowing(AllowedCodes allowed) {
    return new CheckRun(files.stream().map(file -> file.allowing(allowed)).toList(), fileErrors);
  }

  public int count(Severity severity) {
    int count = 0;
    for (FileReport file : files) {
      count += file.count(severity);
    }
    return count;
  }

  /** Such as {@code checked 3 files: 2 safe, 1 unsafe; 1 error, 0 warnings}. */
  public String summary() {
    StringJoiner verdicts = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Verdict verdict : Verdict.values()) {
      long count = files.stream().filter(file -> file.verdict() == verdict).count();
      if (count > 0) {
        boolean automata = verdict == Verdict.AUTOMATON && count > 1;
        verdicts.add(count + " " + (automata ? "automata" : verdict.id()));
      }
    }
    String errors = Plurals.count(count(Severity.ERROR), "error");
    String warnings = Plurals.count(count(Severity.WARNING), "warning");
    String checked = Plurals.count(files.size(), "file");
    return "checked " + checked + verdicts + "; " + errors + ", " + warnings;
  }
}
