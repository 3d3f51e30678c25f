package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Hard inputs and hard conditions, through the real command. */
class LimitsIT extends Shell {
  private Result withHeap(int megabytes, String args) throws IOException, InterruptedException {
    return sh("HORS_JAVA_OPTS=-Xmx" + megabytes + "m \"$HORS\" " + args);
  }

  private static String nested(int depth) {
    return "S -> T e b.\nT x f -> " + "f (".repeat(depth) + "f x" + ")".repeat(depth) + ".\n";
  }

  @Test
  void checksWhatIsWithinTheLimitsAndNamesWhatIsNot() throws Exception {
    write("deep.hrs", nested(9_000));
    write("deeper.hrs", nested(200_000));
    write("long.hrs", "S -> a.\n".repeat(5 << 20));
    write("types.hrs", TypesCommandTest.doubling(60));
    Result result = withHeap(512, "check --format json deep.hrs deeper.hrs long.hrs types.hrs");
    assertThat(result.endedWith(1).column("verdict"))
        .containsExactly("incrementally-bound", "invalid", "invalid", "safe");
    for (int i : List.of(1, 2)) {
      assertThat(Result.objects(result.files().get(i), "diagnostics"))
          .extracting(diagnostic -> diagnostic.get("code").getAsString())
          .containsExactly("limit");
    }
  }

  @Test
  void convertsNineThousandNestedTerms() throws Exception {
    write("deep.hrs", nested(9_000));
    withHeap(512, "to-pda -o result.pda deep.hrs").endedWith(0);
    withHeap(512, "to-safe -o result.hrs deep.hrs").endedWith(0);
    for (String result : List.of("result.pda", "result.hrs")) {
      assertThat(hors("compare", "--nodes", "10000", "deep.hrs", result).endedWith(0).out)
          .contains("9002 nodes agreed, 0 undecided");
    }
  }

  @Test
  void aHeapTooSmallIsALimitThatSaysHowToRaiseIt() throws Exception {
    write("wide.hrs", "S -> f" + " a".repeat(500_000) + ".\n");
    write("small.hrs", SAFE);
    assertThat(withHeap(24, "check wide.hrs small.hrs").endedWith(3).out)
        .contains("HORS_JAVA_OPTS=-Xmx2g", "[limit]", "1 safe, 1 undecided");
    assertThat(sh("HORS_JAVA_OPTS=-Xmx24m \"$HORS\" verify wide.hrs").endedWith(3).out)
        .contains("wide.hrs: undecided", "HORS_JAVA_OPTS=-Xmx2g");
    assertThat(sh("_JAVA_OPTIONS=-Xmx24m \"$HORS\" types wide.hrs").endedWith(3).err)
        .contains("_JAVA_OPTIONS=-Xmx2g");
  }

  /** Clusters limit the address space, of which a large file's threads take their share. */
  @Test
  void aMillionAndOneArgumentsAreALimitAlsoInLittleAddressSpace() throws Exception {
    write(
        "a.hrs",
        "S -> br T0 (f"
            + " a".repeat(1_000_001)
            + ").\n"
            + IntStream.range(0, 3_000)
                .mapToObj(i -> "T%d -> T%d.\n".formatted(i, (i + 1) % 3_000))
                .collect(Collectors.joining()));
    assertThat(sh("ulimit -v 12000000; \"$HORS\" check a.hrs").endedWith(1).out)
        .contains("`f` has more arguments than the limit of 1,000,000 [limit]");
  }

  @Test
  void aClosedPipeEndsALongResultQuietly() throws Exception {
    write("a.hrs", "S -> br S S.");
    Result result = sh("{ \"$HORS\" tree --depth 14 a.hrs; echo $? >status; } | head -n 1");
    assertThat(result.out).isEqualTo("br\n");
    assertThat(result.err).doesNotContain("error", "pipe", "Exception");
    assertThat(read("status")).isEqualTo("0\n");
  }

  @Test
  void aFailedWriteLeavesTheOldFileWhole() throws Exception {
    String untidy = "S  ->  f" + " a".repeat(5_000) + ".\n";
    write("d/a.hrs", untidy);
    // The first run makes the class archive, which the limit on the size of files would stop.
    Result result = sh("\"$HORS\" --version; trap '' XFSZ; ulimit -f 4; \"$HORS\" format d");
    assertThat(result.endedWith(2).err).contains("cannot write d/a.hrs");
    assertThat(read("d/a.hrs")).isEqualTo(untidy);
    assertThat(folder.resolve("d").toFile().list()).containsExactly("a.hrs");
  }
}
