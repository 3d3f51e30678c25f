package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONArray;
import org.json.JSONObject;
import org.json.JSONTokener;
import org.junit.jupiter.api.Test;

/** The report against the standard's schema, and against the rules of GitHub's code scanning. */
class SarifTest extends Workspace {
  private static final String NOTES = "/invocations/0/toolExecutionNotifications";

  @Test
  void followsTheOasisSchema() throws IOException {
    write("in here/a#1 [x].hrs", UNSAFE);
    write("in here/blocked.hrs", BLOCKED);
    write("in here/dead.hrs", BOUND + "Dead -> e.\n");
    write("in here/empty.hrs", "");
    String sarif = hors("check", "--format", "sarif", "in here", "gone.hrs").endedWith(2).out;
    Schema schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = SchemaLoader.load(new JSONObject(new JSONTokener(in)));
    }
    JSONObject log = new JSONObject(sarif);
    schema.validate(log);
    assertThatThrownBy(() -> schema.validate(new JSONObject(sarif.replace("\"note\"", "\"hint\""))))
        .isInstanceOf(ValidationException.class);

    JSONObject first = (JSONObject) log.query("/runs/0/results/0");
    assertThat(first.query("/locations/0/physicalLocation/artifactLocation/uri"))
        .isEqualTo("in%20here/a%231%20%5Bx%5D.hrs");
    assertThat(first.query("/relatedLocations/0/physicalLocation/region/startColumn")).isEqualTo(3);
    assertThat(log.query("/runs/0/tool/driver/rules/" + first.get("ruleIndex") + "/id"))
        .isEqualTo(first.get("ruleId"));
    assertThat(log.query("/runs/0/invocations/0/executionSuccessful")).isEqualTo(false);
  }

  @Test
  void everyRuleIsDescribed() {
    JSONObject run = run(SAFE);
    assertThat((JSONArray) run.query(NOTES)).isEmpty();
    for (Object rule : (JSONArray) run.query("/tool/driver/rules")) {
      for (String text :
          new String[] {"/shortDescription/text", "/fullDescription/text", "/help/text"}) {
        assertThat((String) ((JSONObject) rule).query(text)).hasSizeBetween(20, 1024);
      }
    }
  }

  @Test
  void aNameIsNoPlaceholder() {
    JSONObject run = run("S -> H a. H '{0}' -> F (g '{0}'). F f -> f e.");
    assertThat((String) run.query("/results/0/message/text")).contains("`'{{0}}'`");
    assertThat((String) run.query("/results/0/relatedLocations/0/message/text")).contains("{{0}}");
  }

  @Test
  void aResultHasAtMostAThousandLocations() {
    // Urzyczyn's scheme has no repair, and the cycle that blocks it goes through all these rules.
    String chain = lines(1100, i -> "D" + i + " f x y -> D" + (i + 1) + " f x y.");
    String last = "D1100 f x y -> br (a (D0 (D0 f x) y (m y))) (b (f (m y))) x.";
    JSONObject run = run("S -> D0 G e (m e). G y -> r. " + chain + last);
    assertThat((JSONArray) run.query("/results/0/relatedLocations")).hasSize(999);
    assertThat((String) run.query("/results/0/message/text"))
        .endsWith(" related locations left out)");
    assertThat((String) run.query(NOTES + "/0/message/text")).contains("left out");
  }

  @Test
  void pastTheLimitTheGravestResultsStay() {
    String dead = lines(25_100, i -> "D" + i + " -> e.");
    JSONObject run = run("S -> e.\n" + dead + "S -> e.");
    assertThat(run.getJSONArray("results").length()).isEqualTo(25_000);
    assertThat(run.query("/results/0/ruleId")).isEqualTo("duplicate-rule");
    assertThat((String) run.query(NOTES + "/0/message/text")).contains("25000 of 25101");
    assertThat(run.query("/invocations/0/executionSuccessful")).isEqualTo(true);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private JSONObject run(String text) {
    String sarif = piping(text, "check", "--format", "sarif", "-").out;
    return (JSONObject) new JSONObject(sarif).query("/runs/0");
  }
}
