package hors.maven;

import hors.analysis.result.RequireLevel;
import hors.batch.FileError;
import hors.batch.FileReport;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import hors.batch.Plurals;
import hors.batch.TerminalColours;
import hors.batch.TextReport;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.file.FileEncoding;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.FileFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes an automaton or a rewritten scheme for each scheme. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class GenerateMojo extends CheckingMojo {
  /** What to write: pda, cpda, safe or homogeneous. */
  @Parameter(property = "hors.to", defaultValue = "pda")
  String to;

  /** Whether to refuse a repair that raises the order. */
  @Parameter(property = "hors.keepOrder", defaultValue = "false")
  boolean keepOrder;

  /** Whether to give the lowest order that any method reaches. */
  @Parameter(property = "hors.lowestOrder", defaultValue = "false")
  boolean lowestOrder;

  /** Whether to write compact automata. */
  @Parameter(property = "hors.compact", defaultValue = "false")
  boolean compact;

  /** Whether an automaton ends with the property sections of its scheme. */
  @Parameter(property = "hors.keepProperty", defaultValue = "false")
  boolean keepProperty;

  /** Where the results go, in the same subfolders as their schemes. */
  @Parameter(
      property = "hors.outputDirectory",
      defaultValue = "${project.build.directory}/generated-resources/hors")
  File outputDirectory;

  @Override
  boolean isWanted(Path file) {
    return super.isWanted(file) && formatOf(file) != FileFormat.PDA;
  }

  @Override
  void execute(List<NamedInput.OfFile> inputs) throws MojoExecutionException, MojoFailureException {
    Conversion conversion = conversion();
    for (ConversionOption option : options()) {
      if (!conversion.options().contains(option)) {
        getLog().warn(new PluginTerms().nameOf(option) + " has no effect with <to>" + to + "</to>");
      }
    }
    int failed = 0;
    for (Map.Entry<Path, NamedInput.OfFile> job : targets(inputs, conversion).entrySet()) {
      failed += generate(job.getValue(), conversion, job.getKey()) ? 0 : 1;
    }
    if (failed > 0) {
      String message = Plurals.count(failed, "scheme") + " could not be converted";
      // The build ends before check can run.
      check(inputs, List.of(new FileError(message)));
      throw new MojoFailureException(message);
    }
    getLog().info(Plurals.count(inputs.size(), "result") + " up to date in " + outputDirectory);
  }

  private Conversion conversion() throws MojoFailureException {
    List<String> ids =
        Conversions.ALL.stream()
            .filter(each -> each.input() != Conversion.Input.AUTOMATON)
            .map(Conversion::id)
            .toList();
    if (!ids.contains(to)) {
      throw new MojoFailureException(
          "to is '" + to + "', but must be one of " + String.join(", ", ids));
    }
    return Conversions.withId(to).orElseThrow();
  }

  private Set<ConversionOption> options() {
    Set<ConversionOption> options = EnumSet.allOf(ConversionOption.class);
    options.removeIf(option -> !isSet(option));
    return options;
  }

  private boolean isSet(ConversionOption option) {
    return switch (option) {
      case KEEP_ORDER -> keepOrder;
      case LOWEST_ORDER -> lowestOrder;
      case COMPACT -> compact;
      case KEEP_PROPERTY -> keepProperty;
      case VIA_PDA -> false;
    };
  }

  private Map<Path, NamedInput.OfFile> targets(
      List<NamedInput.OfFile> inputs, Conversion conversion) throws MojoFailureException {
    Path output = outputDirectory.toPath().normalize();
    if (output.startsWith(sourceDirectory.toPath().normalize())) {
      throw new MojoFailureException("outputDirectory must lie outside sourceDirectory");
    }
    Map<Path, NamedInput.OfFile> targets = new LinkedHashMap<>();
    for (NamedInput.OfFile input : inputs) {
      FileFormat format = Objects.requireNonNullElse(conversion.newFile(), formatOf(input.path()));
      String name = FileSearch.stem(input.path()) + "." + format.extension();
      Path target = output.resolve(below(input.path())).resolveSibling(name);
      NamedInput.OfFile other = targets.put(target, input);
      if (other != null) {
        throw new MojoFailureException(FileError.clash(other.name(), input.name()).message());
      }
    }
    return targets;
  }

  private boolean generate(NamedInput input, Conversion conversion, Path target)
      throws MojoExecutionException {
    SourceFile source;
    try {
      source = input.read(RequireLevel.TYPED);
    } catch (IOException e) {
      throw new MojoExecutionException(FileError.reading(input.name(), e).message(), e);
    }
    ConversionResult result = conversion.apply(input.name(), source.analysis(), options());
    if (result instanceof ConversionResult.Done done) {
      done.notes().forEach(note -> getLog().info(input.name() + ": note: " + note));
      write(
          target,
          (conversion.rewrites() ? source.encoding() : FileEncoding.UTF_8).encode(done.text()));
      return true;
    }
    TextReport report =
        new TextReport(FileReport.of(source), TerminalColours.PLAIN, new PluginTerms());
    report.errors().forEach(error -> log(Severity.ERROR, error));
    log(Severity.ERROR, report.describe((ConversionResult.Refused) result));
    // The result of an earlier build would be mistaken for a current one.
    delete(target);
    return false;
  }

  private static FileFormat formatOf(Path file) {
    return FileFormat.ofFileName(file.toString()).orElse(FileFormat.HRS);
  }
}
