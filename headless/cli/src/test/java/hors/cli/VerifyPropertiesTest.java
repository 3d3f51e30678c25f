package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code hors verify} on formulas, priorities and automata, and on properties given apart. */
class VerifyPropertiesTest extends Workspace {
  private static final String RULES =
      """
      S -> Repeat Guarded.
      Repeat job -> br end (job (Repeat job)).
      Guarded k -> lock (Work (unlock k)).
      Work k -> br k (work (Work k)).
      """;
  private static final String FORMULAS =
      RULES
          + """
          %BEGINSPEC
          exclusive: G (lock -> X (!lock W unlock)).
          released: G (lock -> F unlock).
          AG EF end.
          %ENDSPEC
          """;

  private String said(String rules, String formula) {
    return piping(rules, "verify", "--formula", formula, "-").out;
  }

  private static JsonObject sarifRun(Result result) {
    return Result.objects(JsonParser.parseString(result.out).getAsJsonObject(), "runs").get(0);
  }

  @Test
  void eachFormulaHasItsVerdictAndNoStateIsShown() throws IOException {
    write("lock.hrs", FORMULAS);
    assertThat(hors("verify", "lock.hrs").endedWith(1).out)
        .containsSubsequence(
            "lock.hrs: exclusive: satisfied\n",
            "lock.hrs:3:14: error: `released` is violated: `lock` at line 3 is never followed by `unlock`: from line 4 the path repeats for ever",
            "owes F unlock",
            "from here on it repeats for ever:",
            "lock.hrs: released: violated\nlock.hrs: AG EF end: satisfied\n")
        .doesNotContain("state");
    JsonObject file = hors("verify", "--format", "json", "lock.hrs").files().get(0);
    List<JsonObject> properties = Result.objects(file, "properties");
    assertThat(properties)
        .map(each -> each.get("name").getAsString() + " " + each.get("result").getAsString())
        .containsExactly("exclusive satisfied", "released violated", "AG EF end satisfied");
    JsonObject loop = properties.get(1).getAsJsonObject("counterexample");
    assertThat(file.get("counterexample")).isEqualTo(loop);
    assertThat(loop.get("ending").getAsString()).isEqualTo("loop");
    List<JsonObject> nodes = Result.objects(loop, "nodes");
    assertThat(nodes.get(nodes.size() - 1).get("label"))
        .isEqualTo(nodes.get(loop.get("loopsTo").getAsInt()).get("label"));
    assertThat(nodes).allMatch(node -> node.getAsJsonArray("states").isEmpty());
    JsonObject run = sarifRun(hors("verify", "--format", "sarif", "lock.hrs"));
    assertThat(run.getAsJsonObject("properties").getAsJsonArray("verdicts")).hasSize(3);
    assertThat(Result.objects(run, "results"))
        .singleElement()
        .asString()
        .contains("ends in a loop", "\"property\":\"released\"");
  }

  @Test
  void eachEndingIsToldInTheTermsOfTheFormula() {
    assertThat(said(RULES, "G (lock -> X (!work W unlock))"))
        .contains("`work` at line 4 breaks `!work W unlock`, which is owed since `lock` at line 3");
    assertThat(said(RULES, "G (work -> EX end)")).contains("`EX end` fails at `work` at line 4");
    assertThat(said(RULES, "F lock"))
        .contains("`lock` never comes: the run ends in `end` at line 2");
    assertThat(said("S -> a L.\nL -> L.", "G !_bottom"))
        .contains("a place at line 2 where no node ever appears breaks it", "    _bottom ");
    String growing = "S -> F a.\nF f -> f (b (F (More f))).\nMore f x -> a (f x).";
    assertThat(said(growing, "F _leaf"))
        .contains("the path goes on for ever through `F`", "not known to repeat");
    assertThat(piping(growing, "verify", "--format", "json", "--formula", "F _leaf", "-").out)
        .contains("\"complete\": false", "\"ending\": \"infinite\"");
    assertThat(
            hors("verify", ROOT.resolve("examples/safe-lock-liveness.hrs").toString())
                .endedWith(1)
                .out)
        .contains(
            "the highest priority on the way is odd: 1, in state `held`",
            "safe-lock-liveness.hrs: violated");
  }

  @Test
  void propertiesCanBeChosenOrGiven() throws IOException {
    write("lock.hrs", FORMULAS);
    assertThat(hors("verify", "--only", "exclusive", "lock.hrs").endedWith(0).out)
        .isEqualTo("lock.hrs: exclusive: satisfied\n");
    assertThat(hors("verify", "--only", "exclusiv", "lock.hrs").endedWith(2).err)
        .contains("no file has a property named `exclusiv`");
    assertThat(
            hors("verify", "--formula", "G (", "--formula", "mine: EF end.", "lock.hrs")
                .endedWith(1)
                .out)
        .contains("--formula:1:", "[syntax]", ": invalid\nlock.hrs: mine: satisfied\n")
        .doesNotContain("released");
    write("other.hrs", "// Just a property.\n%BEGINSPEC\nG !wrok.\n%ENDSPEC\n");
    assertThat(hors("verify", "--property", "other.hrs", "lock.hrs").endedWith(0).out)
        .contains("other.hrs:3:4: warning", "[unknown-terminal]");
    write("none.hrs", SAFE);
    assertThat(hors("verify", "--property", "none.hrs", "lock.hrs").endedWith(2).err)
        .contains("no property section");
    write("word.inf", "Grammar.\nS -> a (a e).\nEnd.\n");
    assertThat(hors("verify", "--formula", "G !e", "word.inf").endedWith(1).out)
        .contains("word.inf:2:11: error");
  }

  @Test
  void usualSlipsInAPropertyAreNamed() {
    assertThat(said(RULES, "G lock -> F br")).contains("satisfied", "is `G (lock -> …)` meant?");
    assertThat(said(RULES, "GF lock -> F br")).doesNotContain("meant");
    assertThat(said(RULES, "safe = G !lock"))
        .contains("does not give a formula its name; write `:`");
    assertThat(piping("%GRAMMAR S -> a. %TRANSITIONS q a -> true.", "verify", "-").out)
        .contains("marks no section; write `%TRANSITION`");
  }

  @Test
  void aVerdictComesWithItsDoubtsInEveryFormat() throws IOException {
    write("idle.hrs", "S -> a S.\nNever -> lock S.\n%BEGINSPEC G (lock -> F a). %ENDSPEC");
    write("top.hrs", "S -> a (b S).\n%BEGINA q a -> top. top a -> q. %ENDA");
    for (String format : List.of("text", "json", "sarif")) {
      assertThat(hors("verify", "--format", format, "idle.hrs", "top.hrs").endedWith(0).out)
          .contains("`lock` appears nowhere in the tree", "TRecS");
    }
    assertThat(said(RULES, "G (lock -> X br)")).isEqualTo("-: G (lock -> X br): satisfied\n");
  }

  @Test
  void aTerminalThatWasPassedInIsMarkedWhereItIsUsed() {
    String text =
        "S -> F fail.\nF oops -> G oops.\nG k -> br c k.\n%BEGINA q br -> q q. q c -> . %ENDA";
    assertThat(piping(text, "verify", "-").out)
        .startsWith("-:3:13: error")
        .contains("`fail` was passed in here", "G  from F  -:2:11");
    assertThat(piping(text, "verify", "--format", "json", "-").files().get(0).toString())
        .contains(
            "\"label\":\"fail\",\"line\":1,\"column\":8", "\"usedAt\":{\"line\":3,\"column\":13}");
  }

  @Test
  void aNodeOfAnAutomatonStandsAtItsOwnEmit() throws IOException {
    write(
        "count.pda",
        """
        %BEGINPDA
        order 1.
        start grow z.
        grow z -> push1 x; emit a grow.
        grow x -> push1 y; emit a grow.
        grow y -> pop1^3; emit b.
        %ENDPDA
        %BEGINSPEC G !_bottom. %ENDSPEC
        """);
    JsonObject found =
        hors("verify", "--format", "json", "count.pda")
            .endedWith(1)
            .files()
            .get(0)
            .getAsJsonObject("counterexample");
    assertThat(Result.objects(found, "nodes"))
        .map(node -> node.get("label").getAsString() + node.get("line"))
        .containsExactly("a4", "a5", "_bottom5");
  }

  @Test
  void sarifHasAFlowForEachBranch() {
    String text = "S -> f (a c) d.\n%BEGINATA q f -> (1,q) \\/ (2,q). q a -> (1,q). %ENDATA";
    JsonObject result =
        Result.objects(sarifRun(piping(text, "verify", "--format", "sarif", "-")), "results")
            .get(0);
    assertThat(Result.objects(result, "codeFlows"))
        .map(flow -> Result.objects(flow, "threadFlows").get(0).getAsJsonArray("locations").size())
        .containsExactly(3, 2);
  }

  @Test
  void aNodeThatIsReadInManyStatesGetsAShortLine() {
    String moves =
        IntStream.range(0, 2000)
            .mapToObj(i -> "(1,s" + i + ")")
            .collect(Collectors.joining(" \\/ "));
    assertThat(
            piping("S -> a c.\n%BEGINATA q a -> " + moves + ". %ENDATA", "verify", "-").out.lines())
        .anyMatch(line -> line.contains("and 1994 more"))
        .allMatch(line -> line.length() < 200);
  }

  @Test
  void aVerdictIsPrintedBeforeTheNextFileIsRead() throws IOException {
    write("easy.hrs", "S -> a S. %BEGINA q a -> q. %ENDA");
    var out = new ByteArrayOutputStream();
    List<String> printedBefore = new ArrayList<>();
    InputStream later =
        new InputStream() {
          @Override
          public int read() {
            printedBefore.add(out.toString(StandardCharsets.UTF_8));
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    Main.run(console(later, out, new ByteArrayOutputStream()), "verify", "easy.hrs", "-");
    assertThat(printedBefore).first().isEqualTo("easy.hrs: satisfied\n");
  }
}
