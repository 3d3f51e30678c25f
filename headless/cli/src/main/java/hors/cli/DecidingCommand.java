package hors.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that answers questions about files in a limited time, and prints each at once. */
abstract class DecidingCommand extends BatchCommand {
  static final String TIMEOUT = "--timeout";

  /** A year, which keeps every sum of nanoseconds within a long. */
  private static final double MOST_SECONDS = 365 * 24 * 3600;

  @Option(
      names = TIMEOUT,
      paramLabel = "SECONDS",
      description = "The most time for each answer (default: ${DEFAULT-VALUE}).")
  private String seconds = "60";

  /** The work goes on after a closed pipe, so that the status is still that of all the files. */
  private @Nullable IOException writeFailure;

  DecidingCommand(Console console) {
    super(console);
  }

  final Duration timeout() {
    double value =
        seconds.matches("[0-9]+(\\.[0-9]*)?|\\.[0-9]+") ? Double.parseDouble(seconds) : 0;
    if (value <= 0) {
      throw new CommandFailure(
          ExitStatus.USAGE,
          TIMEOUT + " takes a number of seconds above 0, and not '" + seconds + "'");
    }
    return Duration.ofMillis((long) Math.ceil(1000 * Math.min(value, MOST_SECONDS)));
  }

  final <T> VerifyProgress<T> progress(int files, Consumer<T> verdicts) {
    Consumer<String> terminal = console.showsProgress() ? this::printError : text -> {};
    return new VerifyProgress<>(files, terminal, verdicts);
  }

  final void writeAtOnce(String text) {
    if (writeFailure == null) {
      try {
        out.append(text).flush();
      } catch (IOException e) {
        writeFailure = e;
      }
    }
  }

  final void endText(int files, String summary) throws IOException {
    if (writeFailure != null) {
      throw writeFailure;
    }
    if (files > 1) {
      out.write(summary + "\n");
    }
  }
}
