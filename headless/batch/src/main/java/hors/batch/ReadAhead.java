package hors.batch;

import hors.analysis.result.RequireLevel;
import hors.file.SourceFile;
import hors.theory.support.DeepStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

/** Reads inputs in their order, each once, and some small ones before they are asked for. */
final class ReadAhead implements AutoCloseable {
  /** The analyses of more text might take memory that the file at hand needs. */
  private static final long BYTES_AHEAD = Runtime.getRuntime().maxMemory() / 4096;

  private final List<? extends NamedInput> inputs;
  private final ExecutorService reader = Executors.newSingleThreadExecutor(DeepStack::new);
  private final Deque<FutureTask<SourceFile>> started = new ArrayDeque<>();
  private long startedBytes;

  ReadAhead(List<? extends NamedInput> inputs) {
    this.inputs = inputs;
  }

  /** Takes each index in turn, and throws an {@link UncheckedIOException} if it cannot be read. */
  SourceFile read(int index) {
    FutureTask<SourceFile> task = started.poll();
    if (task == null) {
      task = task(inputs.get(index));
    } else {
      startedBytes -= inputs.get(index).size();
    }
    for (int next = index + 1 + started.size();
        next < inputs.size() && startedBytes + inputs.get(next).size() <= BYTES_AHEAD;
        next++) {
      startedBytes += inputs.get(next).size();
      started.add(task(inputs.get(next)));
      reader.execute(started.getLast());
    }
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
