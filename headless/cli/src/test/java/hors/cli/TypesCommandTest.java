package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypesCommandTest extends Workspace {
  /** The type of the last rule has about 2^rules symbols. */
  static String doubling(int rules) {
    StringBuilder text = new StringBuilder("S -> a.\nF0 -> a.\n");
    for (int i = 0; i < rules; i++) {
      text.append("F" + (i + 1) + " f -> f F" + i + " F" + i + ".\n");
    }
    return text.toString();
  }

  @Test
  void listsTheRulesInTheirOrderAndThenTheTerminals() {
    assertThat(piping(BOUND, "types", "-").endedWith(0).out)
        .isEqualTo("S : o.\nTwice : o -> (o -> o) -> o.\na : o -> o.\ne : o.\n");
  }

  @Test
  void pastingTheOutputChangesNoVerdictAndNoType() throws IOException {
    String odd =
        "S -> '*/' ('Up' o) (F 1 (a', e)) '//'.\nF n p -> _case 3 n o o (_dcons p G).\nG f x -> f x.\n";
    for (String text : List.of(SAFE, BOUND, UNSAFE, odd, doubling(60))) {
      String types = piping(text, "types", "-").endedWith(0).out;
      write("before.hrs", text);
      write("after.hrs", types + text);
      assertThat(verdictOf("after.hrs")).isEqualTo(verdictOf("before.hrs"));
      assertThat(hors("types", "after.hrs").out).isEqualTo(types);
    }
  }

  @Test
  void pastingChangesNoVerdictOfAPublicScheme() throws IOException {
    String corpus = System.getProperty("hors.corpus", "");
    assumeFalse(corpus.isBlank(), "no corpus was given");
    List<String[]> rows =
        Files.readAllLines(Path.of(corpus, "expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].matches(".*\\.ho?rs") && !row[1].startsWith("invalid"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      Path file = Path.of(corpus, row[0]);
      String types = hors("types", file.toString()).endedWith(0).out;
      write("after.hrs", Files.readString(file).replace("%ENDG", types + "%ENDG"));
      assertThat(verdictOf("after.hrs")).as(row[0]).isEqualTo(verdictOf(file.toString()));
    }
  }

  @Test
  void aTypeTooLongToWriteIsAComment() {
    assertThat(piping(doubling(60), "types", "-").out)
        .contains("\nF1 : (o -> o -> o) -> o.\n")
        .containsPattern("\n// F60 : \\(+.*… \\(order 120; too long to write\\)\n");
  }

  @Test
  void anAutomatonHasNone() {
    assertThat(hors("types", ROOT + "/examples/counting.pda").endedWith(1).err)
        .contains("is an automaton");
  }
}
