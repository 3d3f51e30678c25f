package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VerifyCommandTest extends Workspace {
  private static final String GOOD = "S -> a S.\n%BEGINA\nq a -> q.\n%ENDA\n";
  private static final String LOCK =
      """
      %BEGING
      S -> br end (Loop end).
      // Locks twice.
      Loop k -> lock (lock (Loop k)).
      %ENDG
      %BEGINA
      free br -> free free.
      free end -> .
      free lock -> locked.
      %ENDA
      """;

  /** So many rules that no machine decides it in a millisecond. */
  private static final String LONG =
      IntStream.range(0, 10_000)
          .mapToObj(i -> "F" + i + " f x -> F" + (i + 1) + " f (f x).\n")
          .collect(
              Collectors.joining(
                  "",
                  "S -> F0 a c.\n",
                  "F10000 f x -> x.\n%BEGINA p a -> q. q a -> p. p c -> . %ENDA"));

  @Test
  void aViolationShowsItsPlaceAndThePath() throws IOException {
    write("lock.hrs", LOCK);
    assertThat(hors("verify", "lock.hrs").endedWith(1).out)
        .isEqualTo(
            """
        lock.hrs:4:17: error: state `locked` has no transition for `lock` [property-violated]
          4 | Loop k -> lock (lock (Loop k)).
            |                 ^^^^
          the path from the root:
            br    child 2  in state free    S     lock.hrs:2:6
            lock  child 1  in state free    Loop  lock.hrs:4:11
            lock           in state locked  Loop  lock.hrs:4:17
          the last calls:
            S             lock.hrs:2:1
            Loop  from S  lock.hrs:2:14

        lock.hrs: violated
        """);
  }

  @Test
  void jsonListsEachNodeAfterItsParent() throws IOException {
    write("lock.hrs", LOCK);
    JsonObject file = hors("verify", "--format", "json", "lock.hrs").endedWith(1).files().get(0);
    assertThat(file.get("result").getAsString()).isEqualTo("violated");
    assertThat(Result.objects(file, "diagnostics"))
        .map(each -> each.get("code").getAsString())
        .containsExactly("property-violated");
    assertThat(file.get("counterexample"))
        .isEqualTo(
            JsonParser.parseString(
                """
        {complete: true, ending: rejected, nodes: [
          {parent: null, child: null, label: br, line: 2, column: 6, states: [free],
           calls: [{rule: S, line: 2, column: 1}]},
          {parent: 0, child: 2, label: lock, line: 4, column: 11, states: [free],
           calls: [{rule: Loop, line: 2, column: 14}]},
          {parent: 1, child: 1, label: lock, line: 4, column: 17, states: [locked], calls: []}]}
        """));
  }

  @Test
  void sarifHasThePathAsACodeFlow() throws IOException {
    write("lock.hrs", LOCK);
    JsonObject log =
        JsonParser.parseString(hors("verify", "--format", "sarif", "lock.hrs").endedWith(1).out)
            .getAsJsonObject();
    JsonObject flow = log;
    for (String list : List.of("runs", "results", "codeFlows", "threadFlows")) {
      flow = Result.objects(flow, list).get(0);
    }
    assertThat(Result.objects(flow, "locations"))
        .map(
            step ->
                step.getAsJsonObject("location")
                    .getAsJsonObject("physicalLocation")
                    .getAsJsonObject("region")
                    .get("startColumn")
                    .getAsInt())
        .containsExactly(6, 11, 17);
  }

  @Test
  void anAlternatingAutomatonGetsASubtree() {
    String text =
        "S -> f (a c) d.\n%BEGINATA q f -> (1,q) \\/ (2,q). q a -> (1,q). q c -> false. %ENDATA";
    assertThat(piping(text, "verify", "-").endedWith(1).out)
        .contains("state `q` rejects `c`", "the rejected subtree", "children 1, 2", "1: a", "2: d");
  }

  @Test
  void wideNamesKeepTheColumnsOfThePath() {
    assertThat(piping("S -> 開始 (a c).\n%BEGINA q 開始 -> q. %ENDA", "verify", "-").endedWith(1).out)
        .contains("    開始  child 1  in state q", "    a              in state q");
  }

  @Test
  void aLongPathIsShortenedInTheMiddle() {
    String text = "S -> " + "a (".repeat(99) + "c" + ")".repeat(99) + ".\n%BEGINA q a -> q. %ENDA";
    assertThat(piping(text, "verify", "-").endedWith(1).out)
        .contains("… 98 nodes (a) in S")
        .hasLineCount(11);
    assertThat(piping(text, "verify", "--all-nodes", "-").out)
        .doesNotContain("nodes")
        .hasLineCount(108);
    // A node at which the state changes is never folded.
    String alternating = text.replace("q a -> q.", "q a -> p. p a -> q.");
    assertThat(piping(alternating, "verify", "-").endedWith(1).out)
        .contains("… 70 nodes left out")
        .hasLineCount(39);
  }

  @Test
  void theStatusIsThatOfTheWorstAnswer() throws IOException {
    write("good.hrs", GOOD);
    write("none.hrs", UNSAFE);
    write("long.hrs", LONG);
    write("broken.hrs", BROKEN);
    write("lock.hrs", LOCK);
    assertThat(hors("verify", "good.hrs", "none.hrs").endedWith(0).out)
        .isEqualTo(
            "good.hrs: satisfied\nnone.hrs: no-property\nverified 2 files: 1 satisfied, 1 with no property\n");
    assertThat(hors("verify", "none.hrs").endedWith(2).err).contains("no property");
    assertThat(hors("verify", "broken.hrs").endedWith(1).out)
        .contains("[syntax]", "broken.hrs: invalid");
    assertThat(hors("verify", "--timeout", "0.001", "long.hrs").endedWith(3).out)
        .contains("undecided", "--timeout");
    assertThat(
            hors("verify", "--timeout", "0.001", "--format", "json", "long.hrs", "broken.hrs")
                .endedWith(1)
                .column("result"))
        .containsExactly("undecided", "invalid");
    assertThat(hors("verify", "--format", "json", ".").endedWith(1).column("result"))
        .containsExactly("invalid", "satisfied", "violated", "satisfied", "no-property");
    assertThat(hors("verify", "missing.hrs", "good.hrs").endedWith(2).out).contains("satisfied");
    assertThat(hors("verify", "--timeout", "soon", "good.hrs").endedWith(2).err)
        .contains("number of seconds");
  }

  @Test
  void safetyPlaysNoPartAndCheckDecidesNothing() throws IOException {
    write("unsafe.hrs", UNSAFE + "%BEGINA q g -> q q. q h -> q. q a -> . %ENDA");
    write("lock.hrs", LOCK);
    assertThat(hors("verify", "unsafe.hrs").endedWith(0).out).isEqualTo("unsafe.hrs: satisfied\n");
    assertThat(hors("check", "lock.hrs").endedWith(0).out).doesNotContain("property-violated");
  }

  @Test
  void theExamplesHaveTheAnswersInTheirNames() {
    for (String answer : List.of("satisfied", "violated")) {
      String example = ROOT.resolve("examples/safe-lock-" + answer + ".hrs").toString();
      assertThat(hors("verify", "--format", "json", example).column("result"))
          .containsExactly(answer);
    }
  }
}
