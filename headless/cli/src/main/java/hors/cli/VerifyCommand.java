package hors.cli;

import hors.analysis.slow.PropertyFinding.Result;
import hors.batch.FileError;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import hors.batch.TerminalColours;
import hors.batch.VerifiedFile;
import hors.batch.VerifyJson;
import hors.batch.VerifyRun;
import hors.batch.VerifyText;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Decide whether the tree of each scheme has the property in its file.")
final class VerifyCommand extends BatchCommand {
  private static final String TIMEOUT = "--timeout";

  /** A year, which keeps every sum of nanoseconds within a long. */
  private static final double MOST_SECONDS = 365 * 24 * 3600;

  /** The forms of the report. */
  enum Form {
    TEXT,
    JSON,
    SARIF
  }

  @Option(
      names = TIMEOUT,
      paramLabel = "SECONDS",
      description = "The most time for each file (default: ${DEFAULT-VALUE}).")
  private String seconds = "60";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or sarif.")
  private Form form = Form.TEXT;

  VerifyCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    VerifyRun run = verify(timeout());
    // The status is settled before any output, so that a closed pipe cannot turn it into a pass.
    raiseStatus(run.count(Result.UNDECIDED) > 0 ? ExitStatus.UNDECIDED : ExitStatus.DONE);
    raiseStatus(
        run.count(Result.VIOLATED) + run.count(Result.INVALID) > 0
            ? ExitStatus.FAILED
            : ExitStatus.DONE);
    run.fileErrors().forEach(error -> report(new CommandFailure(error)));
    if (run.foundNoProperty()) {
      report(new CommandFailure(ExitStatus.USAGE, VerifyRun.NO_PROPERTY));
    }
    switch (form) {
      case TEXT -> writeText(run);
      case JSON -> VerifyJson.write(run, TIMEOUT, out);
      case SARIF -> SarifReport.write(run, TIMEOUT, console.folder(), out);
    }
  }

  private Duration timeout() {
    double value =
        seconds.matches("[0-9]+(\\.[0-9]*)?|\\.[0-9]+") ? Double.parseDouble(seconds) : 0;
    if (value <= 0) {
      throw new CommandFailure(
          ExitStatus.USAGE,
          TIMEOUT + " takes a number of seconds above 0, and not '" + seconds + "'");
    }
    return Duration.ofMillis((long) Math.ceil(1000 * Math.min(value, MOST_SECONDS)));
  }

  private VerifyRun verify(Duration timeout) {
    List<FileError> errors = new ArrayList<>();
    List<NamedInput> inputs = inputs(errors::add);
    if (!console.showsProgress()) {
      return VerifyRun.of(inputs, errors, timeout, (name, done) -> {});
    }
    try (VerifyProgress progress = new VerifyProgress(inputs.size(), this::printError)) {
      return VerifyRun.of(inputs, errors, timeout, progress);
    }
  }

  private void writeText(VerifyRun run) throws IOException {
    TerminalColours colours = colours(console.outIsTerminal());
    for (VerifiedFile file : run.files()) {
      for (String diagnostic : VerifyText.diagnostics(file, colours, new CommandLineTerms())) {
        out.write(diagnostic + "\n\n");
      }
      out.write(VerifyText.answer(file, TIMEOUT) + "\n");
    }
    if (run.files().size() > 1) {
      out.write(run.summary() + "\n");
    }
  }
}
