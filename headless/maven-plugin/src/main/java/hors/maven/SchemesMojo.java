package hors.maven;

import hors.batch.FileError;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import hors.file.AtomicFile;
import hors.syntax.diagnostic.Severity;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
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

  // These five are null where a test, and not Maven, runs the goal.
  @Parameter(defaultValue = "${session}", readonly = true)
  @Nullable MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  MojoExecution execution;

  @Inject LifecycleExecutor lifecycle;
  @Inject BuildPluginManager plugins;
  @Inject MavenPluginManager mojos;

  /** Does the goal's work on at least one file; each is named by its absolute path. */
  abstract void execute(List<NamedInput.OfFile> inputs)
      throws MojoExecutionException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("skipped");
      return;
    }
    try {
      beforeRun();
      findAndExecute();
    } catch (MojoExecutionException | MojoFailureException failure) {
      afterFailure(failure);
      throw failure;
    }
  }

  /** Runs first, unless the goal is skipped. */
  void beforeRun() throws MojoExecutionException {}

  /** Makes sure that no report of an earlier build stays, although this one ends here. */
  void afterFailure(Exception failure) throws MojoExecutionException {
    build().ifPresent(build -> build.deleteLaterReports(List.of(), getLog()));
    build().ifPresent(build -> build.runLaterChecks(getLog()));
  }

  private void findAndExecute() throws MojoExecutionException, MojoFailureException {
    List<FileError> fileErrors = new ArrayList<>();
    String folder = sourceDirectory.getPath();
    List<NamedInput.OfFile> inputs =
        FileSearch.search(folder, sourceDirectory.toPath(), this::isWanted, fileErrors::add);
    boolean none =
        inputs.isEmpty() && (fileErrors.isEmpty() || Files.notExists(sourceDirectory.toPath()));
    if (none && build().filter(RunningBuild::isAggregatorOrParent).isPresent()) {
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

  final Optional<RunningBuild> build() {
    return Optional.ofNullable(session)
        .map(own -> new RunningBuild(own, execution, lifecycle, plugins, mojos));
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
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw new MojoExecutionException(FileError.writing(file.toString(), e).message(), e);
    }
  }
}
