package hors.cli;

import static java.util.Objects.requireNonNull;

import hors.batch.FileError;
import hors.batch.FileSearch;
import hors.convert.Conversion;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.file.FileEncoding;
import hors.file.SourceFile;
import hors.theory.support.WorkStages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs one entry of the list of conversions on its inputs, and writes the results. */
@Command
class ConversionCommand extends Subcommand {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result to this file, and not to standard output.")
  private @Nullable String file;

  @Option(
      names = {"-d", "--directory"},
      paramLabel = "DIR",
      description = "Write each result to this folder, under the name of its input.")
  private @Nullable String folder;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = FILE_HELP)
  private List<String> paths = new ArrayList<>();

  /** Real paths, since two names may differ only in a way that the file system ignores. */
  private final Set<Path> written = new HashSet<>();

  private final Map<ConversionOption, OptionSpec> flags = new LinkedHashMap<>();
  private Conversion conversion;

  ConversionCommand(Console console, Conversion conversion) {
    super(console);
    this.conversion = conversion;
  }

  /** For a command whose options choose the conversion. */
  final void choose(Conversion chosen) {
    conversion = chosen;
  }

  @Override
  final void describe(CommandSpec command) {
    command.usageMessage().description(conversion.description());
    for (ConversionOption option : conversion.options()) {
      OptionSpec flag =
          OptionSpec.builder("--" + option.id()).description(option.description()).build();
      flags.put(option, flag);
      command.addOption(flag);
    }
  }

  @Override
  final void run() throws IOException {
    checkUsage();
    for (String path : paths) {
      attempt(path, () -> convertFile(path));
    }
  }

  private void checkUsage() {
    if (folder == null) {
      if (paths.size() > 1) {
        throw new CommandFailure(
            ExitStatus.USAGE, "several inputs need -d DIR, a folder for their results");
      }
      return;
    }
    if (file != null) {
      throw new CommandFailure(ExitStatus.USAGE, "give either -o or -d, not both");
    }
    if (paths.contains(STANDARD_STREAM)) {
      throw new CommandFailure(
          ExitStatus.USAGE, "standard input has no name to use with -d; use -o");
    }
    Map<String, String> owners = new HashMap<>();
    for (String path : paths) {
      String name = FileSearch.stem(resolve(path));
      String other = owners.put(name, path);
      if (other != null) {
        throw new CommandFailure(FileError.clash(other, path));
      }
    }
  }

  private void convertFile(String path) throws IOException {
    SourceFile source = load(path);
    Set<ConversionOption> options = new HashSet<>(flags.keySet());
    options.removeIf(option -> !Boolean.TRUE.equals(requireNonNull(flags.get(option)).getValue()));
    String name = path.equals(STANDARD_STREAM) ? "standard input" : path;
    ConversionResult result =
        withProgress(() -> conversion.apply(name, source.analysis(), options));
    if (result instanceof ConversionResult.Done done) {
      done.notes().forEach(note -> note(path, note));
      deliver(source, done);
    } else {
      ConversionResult.Refused refusal = (ConversionResult.Refused) result;
      raiseStatus(
          refusal.cause() == ConversionResult.Cause.OUT_OF_MEMORY
              ? ExitStatus.UNDECIDED
              : ExitStatus.FAILED);
      printError(reportOn(source).describe(refusal) + "\n");
    }
  }

  private ConversionResult withProgress(Supplier<ConversionResult> work) {
    if (!console.showsProgress()) {
      return work.get();
    }
    try (ProgressLine line = new ProgressLine(paths.size(), this::printError, System::nanoTime)) {
      return WorkStages.reportedTo(line::show, work);
    }
  }

  private void deliver(SourceFile source, ConversionResult.Done done) throws IOException {
    if (folder != null) {
      try {
        Files.createDirectories(resolve(folder));
      } catch (IOException e) {
        throw new CommandFailure(FileError.writing(folder, e));
      }
      String name = FileSearch.stem(resolve(source.name())) + "." + done.format().extension();
      save(source, done, Path.of(folder, name).toString());
    } else if (file == null || file.equals(STANDARD_STREAM) || file.equals("/dev/stdout")) {
      printFile(done.text());
    } else {
      save(source, done, file);
    }
  }

  private void save(SourceFile source, ConversionResult.Done done, String name) {
    Path target = resolve(name);
    if (written.contains(real(target))) {
      throw new CommandFailure(
          ExitStatus.USAGE, name + " holds the result of another input already");
    }
    if (!conversion.rewrites()
        && Files.isRegularFile(target)
        && real(target).equals(real(resolve(source.name())))) {
      throw new CommandFailure(
          ExitStatus.USAGE, "the result would replace its input, " + source.name());
    }
    writeFile(
        name,
        target,
        (conversion.rewrites() ? source.encoding() : FileEncoding.UTF_8).encode(done.text()));
    written.add(real(target));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path;
    }
  }
}
