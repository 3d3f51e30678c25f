package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
