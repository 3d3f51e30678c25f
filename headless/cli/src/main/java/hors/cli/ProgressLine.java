package hors.cli;

import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** A line on the terminal that counts the files done. A run that ends soon never shows it. */
final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Consumer<String> terminal;
  private final LongSupplier clock;
  private final int total;
  private long due;
  private int done;
  private int shownLength;

  ProgressLine(int total, Consumer<String> terminal, LongSupplier clock) {
    this.total = total;
    this.terminal = terminal;
    this.clock = clock;
    due = clock.getAsLong() + QUIET_NANOS;
  }

  synchronized void advance() {
    done++;
    long now = clock.getAsLong();
    if (now - due >= 0 && done < total) {
      due = now + REDRAW_NANOS;
      String line = "checked " + done + " of " + total + " files";
      shownLength = line.length();
      terminal.accept("\r" + line);
    }
  }

  @Override
  public synchronized void close() {
    if (shownLength > 0) {
      terminal.accept("\r" + " ".repeat(shownLength) + "\r");
    }
  }
}
