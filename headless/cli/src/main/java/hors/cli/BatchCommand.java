package hors.cli;

import hors.batch.FileError;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Parameters;

/** A command that works on files, and on those that it finds in folders. */
abstract class BatchCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  BatchCommand(Console console) {
    super(console);
  }

  /** The files that are named, and those in the folders that are named, each once. */
  final List<NamedInput> inputs(Consumer<FileError> fileErrors) {
    List<NamedInput> inputs = new ArrayList<>();
    for (String path : paths) {
      NamedInput input = input(path);
      if (input instanceof NamedInput.OfFile file && Files.isDirectory(file.path())) {
        List<NamedInput.OfFile> found =
            FileSearch.search(path, file.path(), FileSearch::isSchemeOrAutomaton, fileErrors);
        if (found.isEmpty()) {
          fileErrors.accept(FileError.empty(path));
        }
        inputs.addAll(found);
      } else {
        inputs.add(input);
      }
    }
    return FileSearch.distinct(inputs);
  }
}
