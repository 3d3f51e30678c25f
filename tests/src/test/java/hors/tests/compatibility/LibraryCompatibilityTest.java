package hors.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written for release 0.1.0 compiles and runs with nothing but {@code hors.jar}. */
class LibraryCompatibilityTest {
  /** The Maven plugin's sample builds the same program against the published coordinates. */
  private static final String PROGRAM =
      "headless/maven-plugin/src/it/compatibility/src/main/java/org/example/LibraryUser.java";

  @Test
  void theSampleProgramRuns(@TempDir Path folder) throws IOException {
    // The launcher brings the jar up to date.
    assertThat(CommandRun.hors(0, "-V").out()).startsWith("hors ");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            ReleasedFiles.ROOT.resolve("headless/cli/target/hors.jar").toString(),
            ReleasedFiles.ROOT.resolve(PROGRAM).toString(),
            folder.toString());
    assertThat(CommandRun.of(0, java).out()).contains("The library works as released.");
  }
}
