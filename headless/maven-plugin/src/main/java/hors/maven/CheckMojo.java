package hors.maven;

import hors.batch.CheckRun;
import hors.batch.FileReport;
import hors.batch.NamedInput;
import hors.batch.TerminalColours;
import hors.batch.TextReport;
import hors.syntax.diagnostic.Severity;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Checks schemes and automata, and fails the build on errors. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class CheckMojo extends CheckingMojo {

  /** Whether warnings fail the build too. */
  @Parameter(property = "hors.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  @Override
  void execute(List<NamedInput.OfFile> inputs) throws MojoExecutionException, MojoFailureException {
    CheckRun check = check(inputs, List.of());
    for (FileReport file : check.files()) {
      TextReport report = new TextReport(file, TerminalColours.PLAIN, new PluginTerms());
      file.diagnostics().forEach(each -> log(each.severity(), report.describe(each)));
    }
    check.fileErrors().forEach(fileError -> log(Severity.ERROR, fileError.message()));

    if (!check.fileErrors().isEmpty()) {
      throw new MojoFailureException(check.fileErrors().get(0).message());
    }
    if (check.count(Severity.ERROR) > 0) {
      throw new MojoFailureException(check.summary());
    }
    if (failOnWarning && check.count(Severity.WARNING) > 0) {
      throw new MojoFailureException(check.summary() + ", and failOnWarning is set");
    }
    getLog().info(check.summary());
  }
}
