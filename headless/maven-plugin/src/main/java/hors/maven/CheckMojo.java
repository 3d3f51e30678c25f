package hors.maven;

import hors.analysis.result.AllowedCodes;
import hors.analysis.result.RequireLevel;
import hors.batch.CheckRun;
import hors.batch.FileReport;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import hors.batch.TerminalColours;
import hors.batch.TextReport;
import hors.syntax.diagnostic.Severity;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Checks schemes and automata, and fails the build on errors. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class CheckMojo extends ReportingMojo {
  /** What schemes must be: typed, incrementally-bound or safe. */
  @Parameter(property = "hors.require", defaultValue = "incrementally-bound")
  String require;

  /** The codes of diagnostics not to report, such as not-homogeneous. */
  @Parameter(property = "hors.allow")
  List<String> allow = new ArrayList<>();

  /** Whether warnings fail the build too. */
  @Parameter(property = "hors.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /** Where to write the report in SARIF 2.1.0. It is written whether or not the check passes. */
  @Parameter(property = "hors.sarifFile", defaultValue = "${project.build.directory}/hors.sarif")
  File sarifFile;

  @Override
  File reportFile() {
    return sarifFile;
  }

  @Override
  void execute(List<NamedInput.OfFile> inputs) throws MojoExecutionException, MojoFailureException {
    Optional<RequireLevel> level = RequireLevel.withId(require);
    if (level.isEmpty()) {
      throw new MojoFailureException(
          "require is '" + require + "', but must be typed, incrementally-bound or safe");
    }
    List<String> mistakes = new ArrayList<>();
    AllowedCodes allowed =
        AllowedCodes.parse(allow.stream().filter(Objects::nonNull).toList(), mistakes::add);
    if (!mistakes.isEmpty()) {
      throw new MojoFailureException("allow: " + mistakes.get(0));
    }
    CheckRun check =
        CheckRun.of(FileSearch.distinct(inputs), List.of(), level.get(), () -> {})
            .allowing(allowed);
    for (FileReport file : check.files()) {
      TextReport report = new TextReport(file, TerminalColours.PLAIN, new PluginTerms());
      file.diagnostics().forEach(each -> log(each.severity(), report.describe(each)));
    }
    check.fileErrors().forEach(fileError -> log(Severity.ERROR, fileError.message()));
    writeReport((base, out) -> SarifReport.write(check, base, out));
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
