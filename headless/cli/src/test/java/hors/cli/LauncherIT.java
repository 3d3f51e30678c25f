package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script {@code ./hors}. */
class LauncherIT extends Shell {
  @Test
  void runsWhatMavenBuiltFromAnyFolderThroughALinkInTheCLocale() throws Exception {
    Result result =
        sh(
            """
            mkdir 'schémas 木' && echo 'S -> λ.' >'schémas 木/ü.hrs' && ln -s "$HORS" link
            LC_ALL=C ./link types 'schémas 木/ü.hrs' && rm link
            """);
    assertThat(result.endedWith(0).out).isEqualTo("S : o.\nλ : o.\n");
    assertThat(result.err).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "HORS_JAVA_OPTS", "_JAVA_OPTIONS"})
  void theUsersOptionsLeaveStandardOutputClean(String variable) throws Exception {
    assertThat(sh(variable + "='-Xlog:gc -XX:+UseG1GC' \"$HORS\" --version").endedWith(0).out)
        .isEqualTo(hors("--version").out);
  }

  @ParameterizedTest
  @CsvSource({"check a.hrs, false", "verify a.hrs, false", "lsp, true"})
  void onlyTheServerGetsTheOptimisingCompilerAndNoSafeguardIsOff(String args, boolean optimised)
      throws Exception {
    String flags =
        sh("HORS_JAVA_OPTS='-XX:+PrintCommandLineFlags -XX:+DisplayVMOutputToStderr --dry-run' \"$HORS\" "
                + args)
            .endedWith(0)
            .err;
    assertThat(flags).contains("-XX:+UseSerialGC").doesNotContain("Verification", "Relocation");
    assertThat(flags.contains("-XX:TieredStopAtLevel=1")).isEqualTo(!optimised);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "HORS_JAVA_OPTS", "_JAVA_OPTIONS"})
  void optionsAreReadAsJavaReadsThemAndARefusedOneIsWrongUsage(String variable) throws Exception {
    write("options", "-XX:+UseParallelGC\n");
    String collector = variable.matches("JDK.*|HORS.*") ? "@options" : "-XX:+UseParallelGC";
    String options = "='-Dnote=\"a b\" " + collector + "'";
    assertThat(sh(variable + options + " \"$HORS\" --version").endedWith(0).out)
        .isEqualTo(hors("--version").out);
    assertThat(sh(variable + "=-Xmx3gb \"$HORS\" --version").endedWith(2).err)
        .contains("Java does not start", "-Xmx3gb");
  }

  @Test
  void saysInOneLineThatJavaIsMissingOrTooOld() throws Exception {
    write("old/bin/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
    assertThat(sh("chmod +x old/bin/java; JAVA_HOME=$PWD/old \"$HORS\" --version").endedWith(2).err)
        .hasLineCount(1)
        .contains("Java 17 or newer", "version 11.0.2");
    assertThat(sh("JAVA_HOME=$PWD/none \"$HORS\" --version").endedWith(2).err)
        .hasLineCount(1)
        .contains("has no bin/java");
  }

  @Test
  void aFreshCloneBuildsOnceAndAgainOnlyAfterAChange() throws Exception {
    assumeTrue(Files.exists(ROOT.resolve(".git")), "the sources are not in a Git repository");
    write("a.hrs", BOUND);
    write("old/mvn", "#!/bin/sh\necho 'Apache Maven 3.5.4 (1edded09)'\n");
    Result twice =
        sh(
            """
            set -e
            chmod +x old/mvn
            git clone -q "file://$ROOT" 'a clone'
            export MAVEN_OPTS='-Dmaven.repo.local=%s'
            'a clone/hors' check a.hrs >checked &
            'a clone/hors' to-pda a.hrs >a.pda
            wait $!
            """
                .formatted(System.getProperty("hors.repository")));
    assertThat(twice.endedWith(0).err).containsOnlyOnce("hors: building");
    assertThat(read("checked")).isEqualTo(hors("check", "a.hrs").out);
    assertThat(treeOf("a.pda")).isEqualTo(treeOf("a.hrs"));

    assertThat(sh("mv 'a clone' moved; moved/hors check a.hrs").endedWith(0).err).isEmpty();

    // An old Maven shows that a build is wanted, without the time that one takes.
    Result changed =
        sh(
            "rm moved/headless/cli/src/main/java/hors/cli/Main.java; PATH=$PWD/old:$PATH moved/hors -V");
    assertThat(changed.endedWith(2).err).hasLineCount(1).contains("Maven 3.6.3 or newer", "3.5.4");
  }
}
