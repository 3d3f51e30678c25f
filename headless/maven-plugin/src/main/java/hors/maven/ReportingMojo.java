package hors.maven;

import hors.batch.CheckRun;
import hors.batch.FileError;
import hors.batch.SarifReport;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that writes a SARIF report, and leaves none from an earlier build. */
@SuppressWarnings("NullAway.Init")
public abstract class ReportingMojo extends SchemesMojo {
  /** The report names files from here, which is the top of the repository in most builds. */
  @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true)
  File root;

  private boolean reported;

  /** Writes a report whose paths start at {@code base}. */
  interface ReportWriter {
    void write(Path base, Writer out) throws IOException;
  }

  abstract File reportFile();

  @Override
  final void beforeRun() throws MojoExecutionException {
    reported = false;
    deleteReport();
  }

  /** A goal that could not start reports why. */
  @Override
  final void afterFailure(Exception failure) throws MojoExecutionException {
    build().ifPresent(build -> build.deleteLaterReports(List.of(reportFile()), getLog()));
    if (!reported) {
      List<FileError> reason = List.of(new FileError(String.valueOf(failure.getMessage())));
      writeReport((base, out) -> SarifReport.write(new CheckRun(List.of(), reason), base, out));
    }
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

  final void deleteReport() throws MojoExecutionException {
    Path report = reportFile().toPath();
    try {
      // Not a link or a device, such as /dev/null.
      if (Files.isRegularFile(report, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(report);
      }
    } catch (IOException e) {
      throw new MojoExecutionException(FileError.writing(report.toString(), e).message(), e);
    }
  }
}
