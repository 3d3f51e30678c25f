package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import hors.batch.ProductInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The zip, as a user unpacks and runs it. */
class ZipIT extends Shell {
  private static final Path TARGET = ROOT.resolve("headless/cli/target");
  private static final String NAME = "hors-" + ProductInfo.version();

  @Test
  void worksInAFolderWithASpaceWhateverBecomesOfItsClassArchive() throws Exception {
    write("a.hrs", BOUND);
    String hors = "'my tools/" + NAME + "/bin/hors' ";
    sh("unzip -q \"$ROOT/headless/cli/target/" + NAME + ".zip\" -d 'my tools'").endedWith(0);
    assertThat(sh(hors + "to-pda -o a.pda a.hrs").endedWith(0).err).isEmpty();
    assertThat(treeOf("a.pda")).isEqualTo("a (a e)\n");

    String checked = hors("check", "a.hrs").out;
    // Java 17 archives no classes from a path with a space.
    String check = "tools/*/bin/hors check a.hrs";
    Result logged =
        sh("mv 'my tools' tools; HORS_JAVA_OPTS=-Xlog:class+load:file=classes " + check);
    assertThat(logged.endedWith(0).out).isEqualTo(checked);
    assertThat(read("classes").lines().filter(line -> line.contains(" hors.cli.CheckCommand ")))
        .singleElement(STRING)
        .contains("source: shared objects file");

    Result spoilt =
        sh(
            """
            cd tools/*/lib
            for archive in *.jsa; do
              rm -f "$archive"; echo spoilt >"$archive"; touch -r hors.jar "$archive"
            done
            cd ../../..
            """
                + check);
    assertThat(spoilt.endedWith(0).out).isEqualTo(checked);
    assertThat(spoilt.err).isEmpty();
  }

  @Test
  void anInterruptedFirstRunLeavesNothingAndAShimsNewJavaGetsAnArchive() throws Exception {
    write(
        "shim/bin/java",
        """
        #!/bin/sh
        case "$*" in
          *-version) echo "openjdk version \\"$(cat version)\\"" >&2 ;;
          *DumpLoadedClassList*)
            echo java/lang/Object >"${2#*=}"
            if [ -f interrupt ]; then kill -TERM $PPID; fi ;;
        esac
        """);
    Result result =
        sh(
            """
        unzip -q "$ROOT/headless/cli/target/%s.zip" && chmod +x shim/bin/java
        export JAVA_HOME=$PWD/shim
        run() { hors-*/bin/hors check; ls hors-*/lib | grep -c jsa; }
        echo 17.0.1 >version; touch interrupt; run
        rm interrupt; run; run
        echo 25.0.1 >version; run
        """
                .formatted(NAME));
    assertThat(result.out).isEqualTo("0\n1\n1\n2\n");
  }

  @Test
  void holdsTheWindowsLauncherAndACompletionThatWorks() throws Exception {
    try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.getInputStream(zip.getEntry(NAME + "/bin/hors.cmd")))
          .asString(StandardCharsets.US_ASCII)
          .startsWith("@echo off\r\n");
      assertThat(zip.getInputStream(zip.getEntry(NAME + "/THIRD-PARTY.txt")))
          .hasBinaryContent(Files.readAllBytes(TARGET.resolve("THIRD-PARTY.txt")));
      write(
          "hors.bash",
          zip.getInputStream(zip.getEntry(NAME + "/completion/hors.bash")).readAllBytes());
    }
    write(
        "try.bash",
        """
        source ./hors.bash
        COMP_LINE='hors check --require inc' COMP_WORDS=(hors check --require inc) COMP_CWORD=3
        _complete_hors
        echo "${COMPREPLY[@]}"
        """);
    assertThat(sh("bash try.bash").out).isEqualTo("incrementally-bound\n");
  }

  @Test
  void theListOfLicencesNamesExactlyTheLibrariesInTheJar() throws IOException {
    assertThat(libraries("THIRD-PARTY.txt", "(?m)^  (\\S+):(\\S+)"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(libraries("libraries.txt", "(\\S+):jar:([^:]+):"));
  }

  private static List<String> libraries(String file, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(TARGET.resolve(file)))
        .results()
        .map(match -> match.group(1) + ":" + match.group(2))
        .toList();
  }
}
