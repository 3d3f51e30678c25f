package hors.cli;

import hors.batch.BatchProgress;
import hors.syntax.text.PrintableText;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Shows on a terminal which file is being verified, and for how long it has been. */
final class VerifyProgress<T> extends TimerTask implements BatchProgress<T>, AutoCloseable {
  private static final long TICK_MILLIS = 250;

  /** A line that wraps cannot be drawn over. */
  private static final int LONGEST_NAME = 40;

  private final Timer timer = new Timer(true);
  private final ProgressLine line;
  private final int total;
  private final Consumer<T> verdicts;
  private String subject = "";
  private long start = System.nanoTime();

  VerifyProgress(int total, Consumer<String> terminal, Consumer<T> verdicts) {
    this.verdicts = verdicts;
    this.total = total;
    line = new ProgressLine(total, terminal, System::nanoTime);
    timer.schedule(this, TICK_MILLIS, TICK_MILLIS);
  }

  @Override
  public synchronized void starting(String name, int done) {
    String shown =
        name.length() <= LONGEST_NAME ? name : "…" + name.substring(name.length() - LONGEST_NAME);
    subject = PrintableText.of(shown) + (total > 1 ? " (" + done + " of " + total + " done)" : "");
    start = System.nanoTime();
  }

  @Override
  public synchronized void decided(T part) {
    line.erase();
    verdicts.accept(part);
  }

  @Override
  public synchronized void run() {
    line.show(
        "verifying "
            + subject
            + ", "
            + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
            + " s");
  }

  @Override
  public void close() {
    timer.cancel();
    line.close();
  }
}
