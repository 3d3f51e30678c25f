package hors.lsp.document;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Gives memory back to the system once the server is idle. Java does that only in a collection. */
final class IdleMemory {
  private static final long IDLE_SECONDS = 5;

  /** Less growth is not worth a pause. */
  private static final long GROWTH_BYTES = 64L << 20;

  /** The serial collector shrinks the heap over four collections, and not at all in the first. */
  private static final int COLLECTIONS = 4;

  /** Java never shrinks the heap below its first size. */
  private final long firstBytes = Runtime.getRuntime().totalMemory();

  private final ScheduledExecutorService timer;
  private final BooleanSupplier isBusy;
  private @Nullable Future<?> planned;

  IdleMemory(ScheduledExecutorService timer, BooleanSupplier isBusy) {
    this.timer = timer;
    this.isBusy = isBusy;
  }

  /** Call it when work has ended that may have left much garbage. */
  synchronized void releaseSoon() {
    if (planned != null) {
      planned.cancel(false);
    }
    planned = timer.schedule(this::release, IDLE_SECONDS, TimeUnit.SECONDS);
  }

  private void release() {
    if (Runtime.getRuntime().totalMemory() < firstBytes + GROWTH_BYTES) {
      return;
    }
    for (int i = 0; i < COLLECTIONS; i++) {
      if (isBusy.getAsBoolean()) {
        releaseSoon();
        return;
      }
      System.gc();
    }
  }
}
