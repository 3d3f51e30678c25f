package hors.cli;

import hors.analysis.result.RequireLevel;
import hors.analysis.slow.PropertyFinding.Result;
import hors.batch.FileError;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import hors.batch.VerifiedFile;
import hors.batch.VerifyJson;
import hors.batch.VerifyOptions;
import hors.batch.VerifyRun;
import hors.batch.VerifyText;
import hors.file.SourceFile;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Decide whether the tree of each scheme has the properties in its file.")
final class VerifyCommand extends BatchCommand {
  private static final String TIMEOUT = "--timeout";
  private static final String FORMULA = "--formula";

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
      description = "The most time for each property (default: ${DEFAULT-VALUE}).")
  private String seconds = "60";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or sarif.")
  private Form form = Form.TEXT;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Decide just the property of this name. Can be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = FORMULA,
      paramLabel = "TEXT",
      description =
          "Decide this formula in the place of each file's own properties. Can be repeated.")
  private List<String> formulas = new ArrayList<>();

  @Option(
      names = "--property",
      paramLabel = "FILE",
      description = "Decide the property sections of this file in the place of each file's own.")
  private @Nullable String propertyFile;

  @Option(
      names = "--all-nodes",
      description = "Print every node of a counterexample, and fold none.")
  private boolean allNodes;

  /** The work goes on after a closed pipe, so that the status is still that of all the files. */
  private @Nullable IOException writeFailure;

  VerifyCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    VerifyOptions options =
        VerifyOptions.of(
            timeout(),
            only,
            formulas,
            FORMULA,
            Optional.ofNullable(propertyFile).map(this::readProperties));
    VerifyRun run = verify(options);
    raiseStatus(run.count(Result.UNDECIDED) > 0 ? ExitStatus.UNDECIDED : ExitStatus.DONE);
    raiseStatus(
        run.count(Result.VIOLATED) + run.count(Result.INVALID) > 0
            ? ExitStatus.FAILED
            : ExitStatus.DONE);
    run.fileErrors().forEach(error -> report(new CommandFailure(error)));
    run.omission(options).ifPresent(text -> report(new CommandFailure(ExitStatus.USAGE, text)));
    switch (form) {
      case TEXT -> endText(run);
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

  private SourceFile readProperties(String path) {
    try {
      SourceFile file = input(path).read(RequireLevel.TYPED);
      if (file.analysis().propertySections().isEmpty()) {
        throw new CommandFailure(
            ExitStatus.USAGE, path + " has no property section, such as %BEGINSPEC or %BEGINA");
      }
      return file;
    } catch (IOException e) {
      throw new CommandFailure(FileError.reading(path, e));
    }
  }

  private VerifyRun verify(VerifyOptions options) {
    List<FileError> errors = new ArrayList<>();
    List<NamedInput> inputs = inputs(errors::add);
    Consumer<String> terminal = console.showsProgress() ? this::printError : text -> {};
    try (VerifyProgress progress =
        new VerifyProgress(inputs.size(), terminal, this::writeVerdict)) {
      return VerifyRun.of(inputs, errors, options, progress);
    }
  }

  private void writeVerdict(VerifiedFile verdict) {
    if (form == Form.TEXT && writeFailure == null) {
      StringBuilder text = new StringBuilder();
      VerifyText.diagnostics(
          verdict,
          colours(console.outIsTerminal()),
          new CommandLineTerms(),
          !allNodes,
          (severity, each) -> text.append(each).append("\n\n"));
      try {
        out.append(text).append(VerifyText.answer(verdict, TIMEOUT)).append('\n').flush();
      } catch (IOException e) {
        writeFailure = e;
      }
    }
  }

  private void endText(VerifyRun run) throws IOException {
    if (writeFailure != null) {
      throw writeFailure;
    }
    if (run.files().size() > 1) {
      out.write(run.summary() + "\n");
    }
  }
}
