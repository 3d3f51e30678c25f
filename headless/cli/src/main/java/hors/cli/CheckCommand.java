package hors.cli;

import hors.analysis.result.AllowedCodes;
import hors.analysis.result.RequireLevel;
import hors.batch.CheckRun;
import hors.batch.FileError;
import hors.batch.FileReport;
import hors.batch.JsonReport;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import hors.batch.TableReport;
import hors.batch.TerminalColours;
import hors.batch.TextReport;
import hors.syntax.diagnostic.Severity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Check files, and the schemes and automata in folders.")
final class CheckCommand extends BatchCommand {
  /** The forms of the report. */
  enum Form {
    TEXT,
    TABLE,
    JSON,
    SARIF
  }

  /** What shells complete after {@code --allow}. */
  static final class AllowableCodes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return AllowedCodes.choices().iterator();
    }
  }

  @Option(
      names = "--require",
      paramLabel = "LEVEL",
      description = "What schemes must be: typed, incrementally-bound (the default) or safe.")
  private RequireLevel require = RequireLevel.DEFAULT;

  @Option(
      names = "--allow",
      paramLabel = "CODE",
      completionCandidates = AllowableCodes.class,
      description = "Do not report the diagnostics with this code. Can be repeated.")
  private List<String> allow = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), table (a line for each file), json or sarif.")
  private Form form = Form.TEXT;

  CheckCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    List<String> mistakes = new ArrayList<>();
    AllowedCodes allowed = AllowedCodes.parse(allow, mistakes::add);
    if (!mistakes.isEmpty()) {
      throw new CommandFailure(ExitStatus.USAGE, "--allow: " + mistakes.get(0));
    }
    CheckRun check = check().allowing(allowed);
    // The status is settled before any output, so that a closed pipe cannot turn it into a pass.
    raiseStatus(check.count(Severity.ERROR) > 0 ? ExitStatus.UNDECIDED : ExitStatus.DONE);
    raiseStatus(check.foundErrors() ? ExitStatus.FAILED : ExitStatus.DONE);
    for (FileError fileError : check.fileErrors()) {
      report(new CommandFailure(fileError));
    }
    switch (form) {
      case TEXT -> writeText(check);
      case TABLE -> TableReport.write(check, out);
      case JSON -> JsonReport.write(check, out);
      case SARIF -> SarifReport.write(check, console.folder(), out);
    }
  }

  private CheckRun check() {
    List<FileError> fileErrors = new ArrayList<>();
    List<NamedInput> inputs = inputs(fileErrors::add);
    if (inputs.size() < 2 || !console.showsProgress()) {
      return CheckRun.of(inputs, fileErrors, require, () -> {});
    }
    try (ProgressLine progress =
        new ProgressLine(inputs.size(), this::printError, System::nanoTime)) {
      return CheckRun.of(inputs, fileErrors, require, progress::advance);
    }
  }

  private void writeText(CheckRun check) throws IOException {
    TerminalColours colours = colours(console.outIsTerminal());
    for (FileReport file : check.files()) {
      new TextReport(file, colours, new CommandLineTerms()).writeAll(out);
    }
    if (!check.files().isEmpty()) {
      out.write(check.summary() + "\n");
    }
  }
}
