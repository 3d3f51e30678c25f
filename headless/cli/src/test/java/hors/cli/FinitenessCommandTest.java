package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinitenessCommandTest extends Workspace {
  private static final String PING =
      "Grammar.\nS -> Ping.\nPing -> b e Pong.\nPong -> a Ping.\nEnd.\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      finite   | S -> a S.                                           |
      infinite | S -> b e (a S).                                     |
      finite   | S -> t e (a S).                                     |
      finite   | S -> F (a e). F x -> b x (F (b x x)).               |
      infinite | S -> F (a e). F x -> b x (F (t x x)).               |
      finite   | S -> F e. F x -> b x (F (t x x)).                   |
      finite   | S -> F e. F x -> b e (F (a x)).                     |
      infinite | S -> F a. F f -> b (f e) (F (fun x -> f (f x))).    |
      finite   | S -> b c (g S S).                                   | c -> 0 $. g -> 2 +.
      infinite | S -> b c (g S S).                                   | c -> 0 $. g -> 2 *.
      infinite | S -> g e S.                                         | g -> 2 $.
      """)
  void theMarksSetTheQuestion(String answer, String rules, String marks) throws IOException {
    write(
        "a.inf",
        "Grammar. " + rules + " End. " + (marks == null ? "" : "Terminals. " + marks + " End."));
    assertThat(hors("finiteness", "a.inf").endedWith(0).out).startsWith("a.inf: " + answer + ": ");
  }

  @Test
  void aNumberPastTheLastBranchEndsNoTree() throws IOException {
    String rules = "S -> br (F 0 e) (F %d (a S)). F n x -> _case 2 n x x.";
    write("within.hrs", rules.formatted(1));
    write("past.hrs", rules.formatted(2));
    assertThat(hors("finiteness", "--format", "json", "within.hrs", "past.hrs").column("result"))
        .containsExactly("infinite", "finite");
  }

  @Test
  void infiniteShowsTheCycleAtItsPlaces() throws IOException {
    write("ping.inf", PING);
    assertThat(hors("finiteness", "ping.inf").endedWith(0).out)
        .isEqualTo(
            """
            ping.inf: infinite: the count grows with each round of a cycle in the scheme
                ping.inf:4:1: `Pong` uses `Ping`, and adds to the count
                ping.inf:3:1: `Ping` uses `Pong`
            """);
    assertThat(hors("finiteness", "--format", "json", "ping.inf").files().get(0).get("cycle"))
        .isEqualTo(
            JsonParser.parseString(
                "[{rule: Pong, line: 4, column: 1, grows: true}, {rule: Ping, line: 3, column: 1, grows: false}]"));
  }

  @Test
  void finiteSaysWhichSafeSchemeProvesIt() throws IOException {
    write("own.hrs", "S -> a e.");
    write("endless.hrs", "S -> a S.");
    String example = ROOT.resolve("examples/infsat-unsafe.inf").toString();
    assertThat(hors("finiteness", "own.hrs", "endless.hrs", example).endedWith(0).out.lines())
        .containsExactly(
            "own.hrs: finite: proved of the scheme, which is safe",
            "endless.hrs: finite: proved of the scheme, which is safe; there is no finite tree at all",
            example + ": finite: proved of the scheme's safe rewrite",
            "3 files: 3 finite");
  }

  @Test
  void withNoRepairTheAnswerIsUnknown() {
    String walk = ROOT.resolve("examples/unsafe-walk.hrs").toString();
    assertThat(hors("finiteness", "--count", "start", walk).endedWith(3).out)
        .contains("unknown: ", "not safe, and no repair was found");
  }

  @Test
  void countTakesThePlaceOfTheMarksAndMustNameATerminal() throws IOException {
    write("ping.inf", PING);
    assertThat(hors("finiteness", "--count", "e", "ping.inf").endedWith(0).out)
        .contains(": finite");
    assertThat(hors("finiteness", "--count", "b", "ping.inf").out).contains(": infinite");
    Result slip = hors("finiteness", "--count", "aa", "ping.inf").endedWith(2);
    assertThat(slip.err).contains("no file has a terminal `aa`");
    assertThat(slip.out).contains("no terminal of the file is counted");
  }

  @Test
  void theCycleOfAnAutomatonLeadsToItsTransitions() {
    String file = ROOT.resolve("examples/counting.pda").toString();
    assertThat(hors("finiteness", file).endedWith(0).out).contains("infinite", file + ":8:1: ");
  }

  @Test
  void errorsAndTheTimeOutHaveTheirStatus() throws IOException {
    write("broken.hrs", BROKEN);
    write(
        "long.hrs",
        IntStream.range(0, 3000)
            .mapToObj(i -> "F" + i + " f x -> F" + (i + 1) + " f (f x).\n")
            .collect(Collectors.joining("", "S -> F0 a c.\n", "F3000 f x -> x.")));
    assertThat(hors("finiteness", "broken.hrs").endedWith(1).out)
        .contains("[syntax]", "broken.hrs: invalid");
    assertThat(hors("finiteness", "--timeout", "0.001", "long.hrs").endedWith(3).out)
        .contains("undecided: time ran out; --timeout");
    hors("finiteness", "missing.inf").endedWith(2);
  }

  @Test
  void verifyPointsHere() throws IOException {
    write("ping.inf", PING);
    Result result = hors("verify", "ping.inf").endedWith(2);
    assertThat(result.out).isEqualTo("ping.inf: no-property\n");
    assertThat(result.err).contains("`hors finiteness`");
  }
}
