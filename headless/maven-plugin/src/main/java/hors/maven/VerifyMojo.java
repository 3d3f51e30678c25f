package hors.maven;

import hors.analysis.slow.PropertyFinding.Result;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import hors.batch.TerminalColours;
import hors.batch.VerifiedFile;
import hors.batch.VerifyRun;
import hors.batch.VerifyText;
import hors.syntax.diagnostic.Severity;
import java.io.File;
import java.time.Duration;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Decides the property of each scheme, and fails the build unless all are satisfied. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends SchemesMojo {
  private static final String TIMEOUT = "the parameter `timeout`";

  /** The most seconds for each file. */
  @Parameter(property = "hors.timeout", defaultValue = "60")
  int timeout;

  /** Whether a property that is left undecided fails the build too. */
  @Parameter(property = "hors.failOnUndecided", defaultValue = "true")
  boolean failOnUndecided;

  @Override
  File reportFile() {
    return verifySarifFile;
  }

  @Override
  void execute(List<NamedInput.OfFile> inputs) throws MojoExecutionException, MojoFailureException {
    if (timeout < 1) {
      throw new MojoFailureException("timeout is " + timeout + ", but must be at least 1");
    }
    VerifyRun run =
        VerifyRun.of(
            FileSearch.distinct(inputs),
            List.of(),
            Duration.ofSeconds(timeout),
            (name, done) -> {});
    for (VerifiedFile file : run.files()) {
      VerifyText.diagnostics(file, TerminalColours.PLAIN, new PluginTerms())
          .forEach(text -> log(Severity.ERROR, text));
      log(
          file.finding().result() == Result.UNDECIDED ? Severity.WARNING : Severity.INFO,
          VerifyText.answer(file, TIMEOUT));
    }
    run.fileErrors().forEach(error -> log(Severity.ERROR, error.message()));
    writeReport((base, out) -> SarifReport.write(run, TIMEOUT, base, out));
    if (!run.fileErrors().isEmpty()) {
      throw new MojoFailureException(run.fileErrors().get(0).message());
    }
    if (run.foundNoProperty()) {
      throw new MojoFailureException(VerifyRun.NO_PROPERTY);
    }
    if (run.count(Result.VIOLATED) + run.count(Result.INVALID) > 0
        || (failOnUndecided && run.count(Result.UNDECIDED) > 0)) {
      throw new MojoFailureException(run.summary());
    }
    getLog().info(run.summary());
  }
}
