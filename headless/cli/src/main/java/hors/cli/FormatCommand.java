package hors.cli;

import hors.batch.Input;
import hors.grammar.analysis.Analysis;
import hors.grammar.file.Source;
import hors.grammar.format.Formatting;
import hors.grammar.text.Edit;
import hors.grammar.text.Limits;
import hors.grammar.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Format files in place. Only white space changes.")
final class FormatCommand extends Subcommand {
  @Option(
      names = "--check",
      description = "Change nothing; list the files that are not formatted, and fail if any.")
  private boolean checkOnly;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder, or - to format standard input to standard output.")
  private List<String> paths = new ArrayList<>();

  FormatCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    for (Input input : inputsBelow(paths, trouble -> report(new Failure(trouble)))) {
      attempt(input.name(), () -> format(input));
    }
  }

  private void format(Input input) throws IOException {
    Source source = read(input);
    Analysis analysis = source.analysis();
    if (!Formatting.isPossible(analysis)) {
      showErrors(source);
      throw new Failure(Status.FAULT, input.name() + " has errors and is left as it is");
    }
    String text = Edit.applyAll(analysis.text(), Formatting.edits(analysis));
    byte[] bytes = source.encoding().encode(text);
    if (bytes.length > Limits.FILE_BYTES) {
      throw new Failure(Status.FAULT, input.name() + " would pass the limit of 16 MB if formatted");
    }
    boolean changes = !text.equals(analysis.text());
    if (checkOnly) {
      if (changes) {
        worsen(Status.FAULT);
        out.write(Printable.of(input.name()) + " is not formatted\n");
      }
    } else if (!(input instanceof Input.OfFile file)) {
      printFile(text);
    } else if (changes) {
      writeFile(file.name(), file.path(), bytes);
      note(file.name(), "formatted");
    }
  }
}
