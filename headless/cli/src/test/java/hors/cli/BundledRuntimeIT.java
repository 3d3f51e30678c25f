package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hors.batch.ProductInfo;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The archive that holds its own Java runtime, as a user without Java unpacks and runs it. */
class BundledRuntimeIT extends Shell {
  private static final String NAME = "hors-" + ProductInfo.version();

  /** The status of {@code ./package} when the JDK cannot make a runtime. */
  private static final int NO_JLINK = 3;

  /** One test, since building and unpacking take most of its time. */
  @Test
  void worksWithNoJavaToBeFoundAndGivesWayToJavaHome() throws Exception {
    Result packed = sh("cd \"$ROOT\" && ./package archive");
    assumeFalse(packed.status == NO_JLINK, packed.err);
    Path archive = ROOT.resolve(packed.endedWith(0).out.strip());
    sh("""
        set -e
        tar -xzf '%s' && mv %s 'my tools'
        mkdir bin
        for tool in cksum du grep locale ls mv readlink rm sed touch xargs printf; do
          ln -s "$(which $tool)" bin
        done
        """
            .formatted(archive, NAME))
        .endedWith(0);
    write("a b.hrs", BOUND);

    assertRunsCommands();
    sh("mv 'my tools' tools").endedWith(0);
    assertStartsFromClassArchives();
    // JUnit would warn of each link that leaves its folder.
    sh("rm -r bin").endedWith(0);
    assertJavaHomeWinsIfRecent();
    assertHoldsAllOfTheZip();
  }

  private Result withoutJava(String script) throws Exception {
    return sh("unset JAVA_HOME; PATH=$PWD/bin; " + script);
  }

  private void assertRunsCommands() throws Exception {
    Result checked = withoutJava("'my tools/bin/hors' check 'a b.hrs'").endedWith(0);
    assertThat(checked.out).isEqualTo(hors("check", "a b.hrs").out);
    assertThat(checked.err).isEmpty();
    withoutJava("'my tools/bin/hors' to-pda 'a b.hrs' -o a.pda").endedWith(0);
    assertThat(treeOf("a.pda")).isEqualTo(treeOf("a b.hrs"));
    write("holds.hrs", BOUND + "%BEGINA\nq a -> q.\nq e -> .\n%ENDA\n");
    write("fails.hrs", BOUND + "%BEGINA\nq a -> r.\nr e -> .\n%ENDA\n");
    assertThat(withoutJava("'my tools/bin/hors' verify holds.hrs fails.hrs").endedWith(1).out)
        .contains("1 satisfied", "1 violated");
  }

  private void assertStartsFromClassArchives() throws Exception {
    assertThat(withoutJava("tools/runtime/bin/java -Xshare:on -version").endedWith(0).err)
        .contains("sharing");
    String logged = "HORS_JAVA_OPTS=-Xlog:class+load:stderr tools/bin/hors check 'a b.hrs'";
    assertThat(withoutJava(logged).endedWith(0).err)
        .contains(" hors.cli.CheckCommand source: shared objects file");
  }

  private void assertJavaHomeWinsIfRecent() throws Exception {
    write("old/bin/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
    write("new/bin/java", "#!/bin/sh\necho 'openjdk version \"21.0.1\" 2023-10-17'\n");
    sh("chmod +x old/bin/java new/bin/java").endedWith(0);
    String show = " HORS_JAVA_OPTS=-XshowSettings:properties tools/bin/hors --version";
    assertThat(sh("JAVA_HOME=$PWD/new" + show).endedWith(0).out).contains("21.0.1");
    // In the first case there is a Java on the PATH.
    for (String home : List.of("", "$PWD/old", "$PWD/none")) {
      assertThat(sh("JAVA_HOME=" + home + show).endedWith(0).err)
          .contains("java.home = " + folder.toRealPath().resolve("tools/runtime"));
    }
  }

  private void assertHoldsAllOfTheZip() throws Exception {
    sh("unzip -q \"$ROOT/headless/cli/target/" + NAME + ".zip\"").endedWith(0);
    assertThat(sh("diff -r -x '*.jsa' " + NAME + " tools").out)
        .isEqualTo("Only in tools: runtime\n");
  }
}
