package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureCommandsTest extends Workspace {
  private static final String BINARY = "S -> br S S.";
  private static final String LACKING = "S -> br L (_case 2 (N 2) e e).\nL -> L.\nN n -> n.";

  private static JsonObject json(Result result) {
    return JsonParser.parseString(result.out).getAsJsonObject();
  }

  private static List<String> column(Result trace, String name) {
    return Result.objects(json(trace), "steps").stream()
        .map(step -> step.get(name).getAsString())
        .toList();
  }

  @Test
  void printsATreeAsATermAnOutlineAndJson() {
    assertThat(piping(UNSAFE, "tree", "--depth", "4", "--format", "term", "-").endedWith(0).out)
        .isEqualTo("g a (g a (h (h ...)))\n");
    assertThat(piping(UNSAFE, "tree", "--depth", "2", "-").out)
        .isEqualTo("g\n├─ a\n└─ g\n   ├─ ...\n   └─ ...\n");
    assertThat(piping("S ->\n  a S.", "tree", "--depth", "1", "--format", "json", "-").out)
        .isEqualTo(
            "{'label':'a','line':2,'column':3,'children':[{'missing':'cut'}]}\n"
                .replace('\'', '"'));
  }

  @Test
  void tellsASlowNodeFromOneThatCannotAppear() {
    assertThat(piping(LACKING, "tree", "--format", "term", "-").endedWith(0).out)
        .isEqualTo("br ? ?\n");
    assertThat(piping(LACKING, "tree", "--steps", "50", "-").out)
        .containsSubsequence("within 50 steps", "stuck");
    assertThat(piping(LACKING, "tree", "--format", "json", "-").out)
        .containsSubsequence("out-of-steps", "bottom");
  }

  @Test
  void aNodeGetsExactlyItsBudget() {
    String chain =
        IntStream.range(0, 5000)
                .mapToObj(i -> "F" + i + " -> F" + (i + 1) + ".\n")
                .collect(Collectors.joining())
            + "F5000 -> e.";
    assertThat(piping(chain, "tree", "--format", "term", "--steps", "5000", "-").out)
        .isEqualTo("e\n");
    assertThat(piping(chain, "tree", "--format", "term", "--steps", "4999", "-").out)
        .isEqualTo("?\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "term", "json", "dot", "svg", "tikz"})
  void cutsAHugeTreeAndSaysSo(String format) {
    Result result =
        piping(BINARY, "tree", "--depth", "500", "--nodes", "300", "--format", format, "-");
    assertThat(result.endedWith(0).err).contains("the tree is cut", "--nodes");
    assertThat(result.out)
        .hasSizeLessThan(400_000)
        .containsAnyOf("...", "\"cut\"", "…", "omitted=");
  }

  @Test
  void drawsATreeThatIsVeryDeepOrVeryWide() {
    assertThat(
            piping("S -> a S.", "tree", "--depth", "9000", "--format", "svg", "-")
                .endedWith(0)
                .out
                .split(">a</text>", -1))
        .hasSize(9001);
    String wide = "S -> f" + " e".repeat(5000) + ".";
    for (String command : List.of("tree", "graph")) {
      assertThat(piping(wide, command, "--format", "svg", "-").endedWith(0).out)
          .contains("… 4900 more");
    }
  }

  @Test
  void drawsBothBindersOfAViolation() {
    String dot = piping(UNSAFE, "graph", "-").endedWith(0).out;
    String z = node(dot, "z⁰");
    assertThat(dot)
        .contains(z + " -> " + node(dot, "H = λz¹") + " [constraint=false, style=solid")
        .containsPattern(z + " -> n\\d+ \\[constraint=false, style=dashed")
        .contains("expects λy1");
    assertThat(piping(SAFE, "graph", "-").out).doesNotContain("expects");
  }

  private static String node(String dot, String label) {
    Matcher node = Pattern.compile("(n\\d+) \\[label=\"" + label + "\"").matcher(dot);
    assertThat(node.find()).as(label).isTrue();
    return node.group(1);
  }

  @Test
  void drawsALargeGraphAroundARule() {
    String chain =
        IntStream.range(0, 300)
            .mapToObj(i -> "F" + i + " -> a F" + (i + 1) % 300 + ".\n")
            .collect(Collectors.joining());
    Result result = piping(chain, "graph", "--rule", "F150", "--nodes", "12", "-").endedWith(0);
    assertThat(result.out).contains("F149 = λ", "F150 = λ", "F151 = λ", "3 of 300 rules");
    assertThat(result.err).contains("--nodes");
    assertThat(piping(chain, "graph", "--rule", "G", "-").endedWith(2).err)
        .contains("no rule for `G`");
  }

  @Test
  void tracesEveryRuleDownToTheNode() {
    Result trace = piping(UNSAFE, "trace", "--path", "1", "--format", "json", "-").endedWith(0);
    assertThat(column(trace, "rule"))
        .containsExactly("L", "A", "L", "A", "L", "V1", "L", "S", "L", "V0", "L", "S");
    assertThat(column(trace, "stackSafe")).containsOnly("true");
    assertThat(column(trace, "stack").get(6))
        .isEqualTo("[[λ, @, λz^(1,1), @, λf^(1,1), f] [λ, @, λz^(1,1), @, λy1^(2,1)]]");
    assertThat(piping(UNSAFE, "trace", "--path", "1", "--at", "10", "-").endedWith(0).out)
        .contains("\nO-view: @ (2), λz (3), z (10)\n");
  }

  @Test
  void tracesAnAutomatonByItsLines() {
    String counting = ROOT.resolve("examples/counting.pda").toString();
    Result trace = hors("trace", "--path", "1", "--format", "json", counting).endedWith(0);
    assertThat(column(trace, "state")).containsExactly("fork", "copy", "as");
    assertThat(column(trace, "stack").get(2))
        .isEqualTo("[[bottom, mark] [bottom, mark] [bottom, mark]]");
    assertThat(hors("graph", counting).endedWith(1).err).contains("is an automaton");
  }

  @Test
  void aTraceThatCannotReachItsNodeFailsAndShowsHowFarItCame() {
    assertThat(piping(UNSAFE, "trace", "--path", "3", "-").endedWith(1).err)
        .contains("g, which has 2 children, so there is no child 3");
    assertThat(piping(LACKING, "trace", "--path", "2", "-").endedWith(1).err).contains("stuck");
    Result endless = piping(LACKING, "trace", "--path", "1", "-").endedWith(1);
    assertThat(endless.err).contains("within 100,000 steps");
    assertThat(endless.out).contains("99,000 steps left out", "\n100000 ").hasSizeLessThan(300_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--path=0", "--path=1..2", "--path=x", "--steps=0", "--standalone"})
  void refusesWrongUsage(String option) {
    assertThat(piping(UNSAFE, "trace", option, "-").endedWith(2).out).isEmpty();
  }

  @Test
  void cutsAStackOfVeryHighOrder() {
    String pda =
        "%BEGINPDA order 900000. start q z. q _ -> push900000; push9; push2; push1 z; goto q. %ENDPDA";
    assertThat(piping(pda, "trace", "--steps", "200", "--format", "svg", "-").endedWith(1).out)
        .contains("topmost 12-stack", " more<")
        .hasSizeLessThan(200_000);
  }
}
