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
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Reads inputs in their order, each once, and some small ones before they are asked for. */
final class ReadAhead implements AutoCloseable {
  /** The analyses of more text might take memory that the file at hand needs. */
  private static final long BYTES_AHEAD = Runtime.getRuntime().maxMemory() / 4096;

  private final List<? extends NamedInput> inputs;
  private final ExecutorService reader = Executors.newSingleThreadExecutor(DeepStack::new);
  private final Deque<FutureTask<SourceFile>> started = new ArrayDeque<>();
  private long startedBytes;

  /** The work on one file, whose time counts from {@code start} of {@link System#nanoTime}. */
  interface FileWork<T> {
    T run(SourceFile source, long start);
  }

  private ReadAhead(List<? extends NamedInput> inputs) {
    this.inputs = inputs;
  }

  /**
   * Works on the files in turn, so that they do not take time or memory from each other. Meanwhile
   * another thread reads the next few. A failure on one file does not stop the rest.
   */
  static <T> List<T> inTurn(
      List<? extends NamedInput> inputs,
      ObjIntConsumer<String> starting,
      FileWork<T> work,
      Consumer<FileError> errors) {
    List<T> results = new ArrayList<>();
    try (ReadAhead reader = new ReadAhead(inputs)) {
      for (int i = 0; i < inputs.size(); i++) {
        String name = inputs.get(i).name();
        starting.accept(name, i);
        try {
          long start = System.nanoTime();
          results.add(work.run(reader.read(i), start));
        } catch (UncheckedIOException e) {
          errors.accept(FileError.reading(name, requireNonNull(e.getCause())));
        } catch (CancellationException e) {
          throw e;
        } catch (RuntimeException | StackOverflowError e) {
          errors.accept(FileError.internal(name, e));
        }
      }
    }
    return List.copyOf(results);
  }

  /** Takes each index in turn, and throws an {@link UncheckedIOException} if it cannot be read. */
  private SourceFile read(int index) {
    FutureTask<SourceFile> task = started.poll();
    if (task == null) {
      task = task(inputs.get(index));
      startedBytes += inputs.get(index).size();
    }
    // The file at hand counts too, so that no other is read while a large one fills the heap.
    for (int next = index + 1 + started.size();
        next < inputs.size() && startedBytes + inputs.get(next).size() <= BYTES_AHEAD;
        next++) {
      startedBytes += inputs.get(next).size();
      started.add(task(inputs.get(next)));
      reader.execute(started.getLast());
    }
    startedBytes -= inputs.get(index).size();
    // This does nothing if the other thread has begun it.
    task.run();
    return DeepStack.await(task);
  }

  private static FutureTask<SourceFile> task(NamedInput input) {
    return new FutureTask<>(
        () -> {
          try {
            return input.read(RequireLevel.TYPED);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Override
  public void close() {
    reader.shutdownNow();
  }
}
