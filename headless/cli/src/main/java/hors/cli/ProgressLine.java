package hors.cli;

import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** A line on the terminal that tells how far a run is. A run that ends soon never shows it. */
final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Consumer<String> terminal;
  private final LongSupplier clock;
  private final int total;
  private long due;
  private int done;
  private int shownLength;
  private boolean closed;

  ProgressLine(int total, Consumer<String> terminal, LongSupplier clock) {
    this.total = total;
    this.terminal = terminal;
    this.clock = clock;
    due = clock.getAsLong() + QUIET_NANOS;
  }

  /** Counts one more file as checked. */
  synchronized void advance() {
    if (++done < total) {
      show("checked " + done + " of " + total + " files");
    }
  }

  synchronized void show(String line) {
    long now = clock.getAsLong();
    if (now - due >= 0 && !closed) {
      due = now + REDRAW_NANOS;
      terminal.accept("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
      shownLength = line.length();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
  }

  synchronized void erase() {
    if (shownLength > 0) {
      terminal.accept("\r" + " ".repeat(shownLength) + "\r");
      shownLength = 0;
    }
  }
}
