package hors.cli;

import hors.analysis.slow.FinitenessFinding.Result;
import hors.batch.FileError;
import hors.batch.FinitenessReport;
import hors.batch.FinitenessRun;
import hors.batch.NamedInput;
import hors.batch.TerminalColours;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Decide whether the finite trees hold any number of counted terminals.")
final class FinitenessCommand extends DecidingCommand {
  /** The forms of the report. */
  enum Form {
    TEXT,
    JSON
  }

  @Option(
      names = "--count",
      paramLabel = "TERMINAL",
      description =
          "Count this terminal. Can be repeated. By default, those that an .inf file marks are"
              + " counted, and all of any other file.")
  private List<String> counted = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Form form = Form.TEXT;

  FinitenessCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    FinitenessRun run = decide(timeout());
    if (run.count(Result.UNKNOWN) + run.count(Result.UNDECIDED) > 0) {
      raiseStatus(ExitStatus.UNDECIDED);
    }
    raiseStatus(run.count(Result.INVALID) > 0 ? ExitStatus.FAILED : ExitStatus.DONE);
    run.fileErrors().forEach(error -> report(new CommandFailure(error)));
    for (String name : run.strayNames()) {
      report(
          new CommandFailure(ExitStatus.USAGE, "no file has a terminal `" + name + "` to count"));
    }
    switch (form) {
      case TEXT -> endText(run.files().size(), run.summary());
      case JSON -> FinitenessReport.writeJson(run, TIMEOUT, out);
    }
  }

  private FinitenessRun decide(Duration timeout) {
    List<FileError> errors = new ArrayList<>();
    List<NamedInput> inputs = inputs(errors::add);
    try (VerifyProgress<FinitenessRun.Answer> progress = progress(inputs.size(), this::write)) {
      return FinitenessRun.of(inputs, errors, Set.copyOf(counted), timeout, progress);
    }
  }

  private void write(FinitenessRun.Answer answer) {
    if (form == Form.TEXT) {
      TerminalColours colours = colours(console.outIsTerminal());
      writeAtOnce(FinitenessReport.text(answer, colours, new CommandLineTerms(), TIMEOUT));
    }
  }
}
