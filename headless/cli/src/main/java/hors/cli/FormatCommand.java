package hors.cli;

import hors.analysis.Formatting;
import hors.analysis.result.Analysis;
import hors.batch.NamedInput;
import hors.file.SourceFile;
import hors.syntax.text.Edit;
import hors.syntax.text.Limits;
import hors.syntax.text.PrintableText;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Format files in place, or - to standard output. Only white space changes.")
final class FormatCommand extends BatchCommand {
  @Option(
      names = "--check",
      description = "Change nothing; list the files that are not formatted, and fail if any.")
  private boolean checkOnly;

  FormatCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    for (NamedInput input : inputs(fileError -> report(new CommandFailure(fileError)))) {
      attempt(input.name(), () -> format(input));
    }
  }

  private void format(NamedInput input) throws IOException {
    SourceFile source = read(input);
    Analysis analysis = source.analysis();
    if (!Formatting.isPossible(analysis)) {
      showErrors(source);
      throw new CommandFailure(
          ExitStatus.FAILED, input.name() + " has errors and is left as it is");
    }
    String text = Edit.applyAll(analysis.text(), Formatting.edits(analysis));
    byte[] bytes = source.encoding().encode(text);
    if (bytes.length > Limits.FILE_BYTES) {
      throw new CommandFailure(
          ExitStatus.FAILED, input.name() + " would pass the limit of 16 MB if formatted");
    }
    boolean changes = !text.equals(analysis.text());
    if (checkOnly) {
      if (changes) {
        raiseStatus(ExitStatus.FAILED);
        out.write(PrintableText.of(input.name()) + " is not formatted\n");
      }
    } else if (!(input instanceof NamedInput.OfFile file)) {
      printFile(text);
    } else if (changes) {
      writeFile(file.name(), file.path(), bytes);
      note(file.name(), "formatted");
    }
  }
}
