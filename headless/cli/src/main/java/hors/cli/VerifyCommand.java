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
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Decide whether the tree of each scheme has the properties in its file.")
final class VerifyCommand extends DecidingCommand {
  private static final String FORMULA = "--formula";

  /** The forms of the report. */
  enum Form {
    TEXT,
    JSON,
    SARIF
  }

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
      case TEXT -> endText(run.files().size(), run.summary());
      case JSON -> VerifyJson.write(run, TIMEOUT, out);
      case SARIF -> SarifReport.write(run, TIMEOUT, console.folder(), out);
    }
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
    try (VerifyProgress<VerifiedFile> progress = progress(inputs.size(), this::writeVerdict)) {
      return VerifyRun.of(inputs, errors, options, progress);
    }
  }

  private void writeVerdict(VerifiedFile verdict) {
    if (form == Form.TEXT) {
      StringBuilder text = new StringBuilder();
      VerifyText.diagnostics(
          verdict,
          colours(console.outIsTerminal()),
          new CommandLineTerms(),
          !allNodes,
          (severity, each) -> text.append(each).append("\n\n"));
      writeAtOnce(text + VerifyText.answer(verdict, TIMEOUT) + "\n");
    }
    if (verdict.format() == FileFormat.INFSAT && verdict.finding().result() == Result.NO_PROPERTY) {
      note(verdict.report().path(), "`hors finiteness` answers the question of an InfSat file");
    }
  }
}
