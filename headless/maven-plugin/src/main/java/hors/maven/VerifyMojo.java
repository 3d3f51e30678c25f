package hors.maven;

import hors.analysis.result.RequireLevel;
import hors.analysis.slow.PropertyFinding.Result;
import hors.batch.FileError;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import hors.batch.TerminalColours;
import hors.batch.VerifiedFile;
import hors.batch.VerifyOptions;
import hors.batch.VerifyRun;
import hors.batch.VerifyText;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Severity;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Decides the properties of each scheme, and fails the build unless all are satisfied. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends SchemesMojo {
  private static final String TIMEOUT = "the parameter `timeout`";

  /** The most seconds for each property. */
  @Parameter(property = "hors.timeout", defaultValue = "60")
  int timeout;

  /** Whether a property that is left undecided fails the build too. */
  @Parameter(property = "hors.failOnUndecided", defaultValue = "true")
  boolean failOnUndecided;

  /** The names of the properties to decide. With none, all are. */
  @Parameter(property = "hors.only")
  List<String> only = List.of();

  /** Formulas to decide in the place of each file's own properties. */
  @Parameter(property = "hors.formulas")
  List<String> formulas = List.of();

  /** A file whose property sections take the place of each file's own. */
  @Parameter(property = "hors.propertyFile")
  @Nullable File propertyFile;

  @Override
  File reportFile() {
    return verifySarifFile;
  }

  @Override
  void execute(List<NamedInput.OfFile> inputs) throws MojoExecutionException, MojoFailureException {
    if (timeout < 1) {
      throw new MojoFailureException("timeout is " + timeout + ", but must be at least 1");
    }
    VerifyOptions options =
        VerifyOptions.of(Duration.ofSeconds(timeout), only, formulas, "formulas", readProperties());
    VerifyRun run = VerifyRun.of(FileSearch.distinct(inputs), List.of(), options, this::logVerdict);
    run.fileErrors().forEach(error -> log(Severity.ERROR, error.message()));
    writeReport((base, out) -> SarifReport.write(run, TIMEOUT, base, out));
    if (!run.fileErrors().isEmpty()) {
      throw new MojoFailureException(run.fileErrors().get(0).message());
    }
    if (run.omission(options).isPresent()) {
      throw new MojoFailureException(run.omission(options).get());
    }
    if (run.count(Result.VIOLATED) + run.count(Result.INVALID) > 0
        || (failOnUndecided && run.count(Result.UNDECIDED) > 0)) {
      throw new MojoFailureException(run.summary());
    }
    getLog().info(run.summary());
  }

  private Optional<SourceFile> readProperties() throws MojoFailureException {
    try {
      return propertyFile == null
          ? Optional.empty()
          : Optional.of(
              SourceFile.read(propertyFile.getPath(), propertyFile.toPath(), RequireLevel.TYPED));
    } catch (IOException e) {
      throw new MojoFailureException(
          FileError.reading(String.valueOf(propertyFile), e).message(), e);
    }
  }

  private void logVerdict(VerifiedFile verdict) {
    VerifyText.diagnostics(verdict, TerminalColours.PLAIN, new PluginTerms(), true, this::log);
    log(
        verdict.finding().result() == Result.UNDECIDED ? Severity.WARNING : Severity.INFO,
        VerifyText.answer(verdict, TIMEOUT));
  }
}
