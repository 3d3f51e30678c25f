package hors.maven;

import hors.batch.FileReport;
import hors.batch.Folders;
import hors.batch.Input;
import hors.batch.Palette;
import hors.batch.TextReport;
import hors.batch.Trouble;
import hors.batch.Words;
import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import hors.grammar.diagnostic.Require;
import hors.grammar.diagnostic.Severity;
import hors.grammar.file.Encoding;
import hors.grammar.file.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes the automaton or the safe scheme of each scheme. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class GenerateMojo extends SchemesMojo {
  /** What to write: pda, cpda or safe. */
  @Parameter(property = "hors.to", defaultValue = "pda")
  String to;

  /** Whether to refuse a repair that raises the order. */
  @Parameter(property = "hors.keepOrder", defaultValue = "false")
  boolean keepOrder;

  /** Where the results go, in the same subfolders as their schemes. */
  @Parameter(
      property = "hors.outputDirectory",
      defaultValue = "${project.build.directory}/generated-resources/hors")
  File outputDirectory;

  @Override
  boolean isWanted(Path file) {
    return super.isWanted(file) && formatOf(file) != Format.PDA;
  }

  @Override
  void execute(List<Input.OfFile> inputs) throws MojoExecutionException, MojoFailureException {
    Function<Analysis, Conversion> conversion = conversion();
    int failed = 0;
    for (Map.Entry<Path, Input.OfFile> job : targets(inputs).entrySet()) {
      failed += generate(job.getValue(), conversion, job.getKey()) ? 0 : 1;
    }
    if (failed > 0) {
      throw new MojoFailureException(Words.count(failed, "scheme") + " could not be converted");
    }
    getLog().info("wrote " + Words.count(inputs.size(), "file") + " to " + outputDirectory);
  }

  private Function<Analysis, Conversion> conversion() throws MojoFailureException {
    return switch (to) {
      case "pda" -> input -> Conversions.toPda(input, keepOrder);
      case "cpda" -> Conversions::toCpda;
      case "safe" -> input -> Conversions.toSafe(input, keepOrder);
      default ->
          throw new MojoFailureException("to is '" + to + "', but must be pda, cpda or safe");
    };
  }

  private Map<Path, Input.OfFile> targets(List<Input.OfFile> inputs) throws MojoFailureException {
    Path output = outputDirectory.toPath().normalize();
    if (output.startsWith(sourceDirectory.toPath().normalize())) {
      throw new MojoFailureException("outputDirectory must lie outside sourceDirectory");
    }
    Map<Path, Input.OfFile> targets = new LinkedHashMap<>();
    for (Input.OfFile input : inputs) {
      Format format = rewrites() ? formatOf(input.path()) : Format.PDA;
      String name = Folders.stem(input.path()) + "." + format.extension();
      Path target = output.resolve(below(input.path())).resolveSibling(name);
      Input.OfFile other = targets.put(target, input);
      if (other != null) {
        throw new MojoFailureException(Trouble.clash(other.name(), input.name()).message());
      }
    }
    return targets;
  }

  private boolean generate(Input input, Function<Analysis, Conversion> conversion, Path target)
      throws MojoExecutionException {
    Source source;
    try {
      source = input.read(Require.TYPED);
    } catch (IOException e) {
      throw new MojoExecutionException(Trouble.reading(input.name(), e).message(), e);
    }
    Conversion result = conversion.apply(source.analysis());
    if (result instanceof Conversion.Done done) {
      done.notes().forEach(note -> getLog().info(input.name() + ": note: " + note));
      write(target, (rewrites() ? source.encoding() : Encoding.UTF_8).encode(done.text()));
      return true;
    }
    TextReport report = new TextReport(FileReport.of(source), Palette.PLAIN);
    report.faults().forEach(fault -> log(Severity.ERROR, fault));
    log(Severity.ERROR, report.describe((Conversion.Refused) result));
    try {
      // The result of an earlier build would pass for that of the scheme as it is now.
      Files.deleteIfExists(target);
    } catch (IOException e) {
      throw new MojoExecutionException(Trouble.writing(target.toString(), e).message(), e);
    }
    return false;
  }

  private boolean rewrites() {
    return to.equals("safe");
  }

  private static Format formatOf(Path file) {
    return Format.ofFileName(file.toString()).orElse(Format.HRS);
  }
}
