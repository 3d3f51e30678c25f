package hors.maven;

import hors.analysis.result.AllowedCodes;
import hors.analysis.result.RequireLevel;
import hors.batch.CheckRun;
import hors.batch.FileError;
import hors.batch.FileSearch;
import hors.batch.NamedInput;
import hors.batch.SarifReport;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that writes the report of a check: {@code check}, and {@code generate} if it fails. */
@SuppressWarnings("NullAway.Init")
public abstract class CheckingMojo extends SchemesMojo {
  /** What schemes must be: typed, incrementally-bound or safe. */
  @Parameter(property = "hors.require", defaultValue = "incrementally-bound")
  String require;

  /** The codes of diagnostics not to report, such as not-homogeneous. */
  @Parameter(property = "hors.allow")
  List<String> allow = new ArrayList<>();

  /**
   * Where to write the report in SARIF 2.1.0. The goal check always does, and generate if it fails.
   */
  @Parameter(property = "hors.sarifFile", defaultValue = "${project.build.directory}/hors.sarif")
  File sarifFile;

  @Override
  File reportFile() {
    return sarifFile;
  }

  /** Checks the inputs, and writes the report. */
  final CheckRun check(List<NamedInput.OfFile> inputs, List<FileError> failures)
      throws MojoExecutionException, MojoFailureException {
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
        CheckRun.of(FileSearch.distinct(inputs), failures, level.get(), () -> {}).allowing(allowed);
    writeReport((base, out) -> SarifReport.write(check, base, out));
    return check;
  }
}
