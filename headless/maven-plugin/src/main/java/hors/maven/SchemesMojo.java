package hors.maven;

import hors.batch.FileError;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import hors.file.AtomicFile;
import hors.syntax.diagnostic.Severity;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.SelectorUtils;
import org.jspecify.annotations.Nullable;

/** What the goals share: which files they work on, and how they log. Maven sets the fields. */
@SuppressWarnings("NullAway.Init")
public abstract class SchemesMojo extends AbstractMojo {
  /** The folder that holds the schemes. */
  @Parameter(property = "hors.sourceDirectory", defaultValue = "${project.basedir}/src/main/hors")
  File sourceDirectory;

  /**
   * Patterns of the files to take, relative to the source folder. Without any, all .hrs, .hors,
   * .pda and .inf files are taken.
   */
  @Parameter(property = "hors.includes")
  List<String> includes = new ArrayList<>();

  /** Patterns of the files to leave out. */
  @Parameter(property = "hors.excludes")
  List<String> excludes = new ArrayList<>();

  /** Whether to do nothing. */
  @Parameter(property = "hors.skip", defaultValue = "false")
  boolean skip;

  /**
   * Where verify writes its report in SARIF 2.1.0. A goal that fails before it deletes the old one.
   */
  @Parameter(
      property = "hors.verifySarifFile",
      defaultValue = "${project.build.directory}/hors-verify.sarif")
  File verifySarifFile;

  /** Reports name files from here, which is the top of the repository in most builds. */
  @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true)
  File root;

  /** Null where a test, and not Maven, runs the goal. */
  @Parameter(defaultValue = "${session}", readonly = true)
  @Nullable MavenSession session;

  private boolean reported;

  /** Writes a report whose paths start at {@code base}. */
  interface ReportWriter {
    void write(Path base, Writer out) throws IOException;
  }

  /** The SARIF report that tells of this goal's failure. */
  abstract File reportFile();

  /** Does the goal's work on at least one file; each is named by its absolute path. */
  abstract void execute(List<NamedInput.OfFile> inputs)
      throws MojoExecutionException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("skipped");
      return;
    }
    reported = false;
    try {
      findAndExecute();
    } catch (MojoExecutionException | MojoFailureException failure) {
      // The build ends here, and no report of an earlier one may pass for its own.
      boolean verifies = reportFile().equals(verifySarifFile);
      if (!verifies) {
        delete(verifySarifFile.toPath());
      }
      if (!reported) {
        FileError reason = new FileError(String.valueOf(failure.getMessage()));
        writeReport(
            (base, out) ->
                SarifReport.writeFailure(verifies ? "verify" : "check", reason, base, out));
      }
      throw failure;
    }
  }

  private void findAndExecute() throws MojoExecutionException, MojoFailureException {
    List<FileError> fileErrors = new ArrayList<>();
    String folder = sourceDirectory.getPath();
    List<NamedInput.OfFile> inputs =
        FileSearch.search(folder, sourceDirectory.toPath(), this::isWanted, fileErrors::add);
    boolean none =
        inputs.isEmpty() && (fileErrors.isEmpty() || Files.notExists(sourceDirectory.toPath()));
    if (none && session != null && isAggregatorOrParent(session)) {
      getLog().info("passed over: this aggregator or parent has no schemes of its own");
    } else if (none) {
      FileError reason = fileErrors.isEmpty() ? FileError.empty(folder) : fileErrors.get(0);
      throw new MojoFailureException(
          reason.message() + "; set skip in a module that has no schemes");
    } else if (!fileErrors.isEmpty()) {
      throw new MojoFailureException(fileErrors.get(0).message());
    } else {
      execute(inputs);
    }
  }

  /** Whether the project lists modules, or others in this build inherit from it. */
  private static boolean isAggregatorOrParent(MavenSession build) {
    MavenProject project = build.getCurrentProject();
    return !project.getModules().isEmpty()
        || build.getAllProjects().stream().anyMatch(each -> project.equals(each.getParent()));
  }

  final void writeReport(ReportWriter report) throws MojoExecutionException {
    reported = true;
    StringWriter sarif = new StringWriter();
    try {
      report.write(root.toPath(), sarif);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    write(reportFile().toPath(), sarif.toString().getBytes(StandardCharsets.UTF_8));
  }

  boolean isWanted(Path file) {
    return (includes.isEmpty() ? FileSearch.isSchemeOrAutomaton(file) : matches(includes, file))
        && !matches(excludes, file);
  }

  /** As everywhere in Maven, a pattern that ends in a slash takes all of that folder. */
  private boolean matches(List<String> patterns, Path file) {
    String path = below(file).toString().replace(File.separatorChar, '/');
    return patterns.stream()
        .filter(Objects::nonNull)
        .map(pattern -> pattern.strip().replace('\\', '/'))
        .map(pattern -> pattern.endsWith("/") ? pattern + "**" : pattern)
        .anyMatch(pattern -> SelectorUtils.matchPath(pattern, path, "/", true));
  }

  /** The path from the source folder to a file in it. */
  final Path below(Path file) {
    return sourceDirectory.toPath().relativize(file);
  }

  /** One call for all lines, so that a parallel build does not put others between them. */
  final void log(Severity severity, String lines) {
    switch (severity) {
      case ERROR -> getLog().error(lines);
      case WARNING -> getLog().warn(lines);
      case INFO, HINT -> getLog().info(lines);
    }
  }

  static void write(Path file, byte[] content) throws MojoExecutionException {
    try {
      // A new date would set off whatever depends on the file.
      if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
        return;
      }
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw new MojoExecutionException(FileError.writing(file.toString(), e).message(), e);
    }
  }

  /** Leaves alone a link or a device, such as /dev/null. */
  static void delete(Path file) throws MojoExecutionException {
    try {
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new MojoExecutionException(FileError.writing(file.toString(), e).message(), e);
    }
  }
}
