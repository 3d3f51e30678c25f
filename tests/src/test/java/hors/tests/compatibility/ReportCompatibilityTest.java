package hors.tests.compatibility;

import static hors.tests.compatibility.CommandRun.hors;
import static hors.tests.compatibility.JsonContract.assertKeeps;
import static hors.tests.compatibility.JsonContract.list;
import static hors.tests.compatibility.JsonContract.string;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import hors.api.HorsFile;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reports of release 0.1.0 still hold, and the files that it saved still open. */
class ReportCompatibilityTest {
  private static final String VIOLATIONS =
      "inputs/not-homogeneous.hrs inputs/not-incrementally-bound.hrs inputs/dead-rule.hrs";

  private static final List<String> CODES =
      List.of(
          "not-incrementally-bound",
          "not-homogeneous",
          "dead-rule",
          "syntax",
          "undefined-nonterminal",
          "duplicate-rule",
          "duplicate-parameter",
          "type-mismatch",
          "infinite-type",
          "order-exceeded",
          "not-collapsible",
          "duplicate-transition",
          "arity-mismatch",
          "undefined-state",
          "unreachable-state",
          "encoding",
          "limit");

  @Test
  void theJsonReportKeepsEveryFieldAndCode() throws IOException {
    JsonObject report = hors(1, "check --format json inputs saved").json();
    assertKeepsReport(report, ReleasedFiles.json("reports/check.json"));
    assertThat(list(report, "files").stream().flatMap(file -> list(file, "diagnostics").stream()))
        .map(diagnostic -> string(diagnostic, "code"))
        .containsAll(CODES);
  }

  @ParameterizedTest
  @CsvSource({"typed, 0", "safe, 1"})
  void eachLevelKeepsItsSeverities(String level, int status) throws IOException {
    assertKeepsReport(
        hors(status, "check --format json --require " + level + " " + VIOLATIONS).json(),
        ReleasedFiles.json("reports/check-" + level + ".json"));
  }

  @Test
  void sarifKeepsItsRulesAndResults() throws IOException {
    JsonObject report =
        hors(1, "check --require incrementally-bound --format sarif " + VIOLATIONS).json();
    assertKeeps(report, ReleasedFiles.json("reports/check.sarif"));
    JsonObject run = list(report, "runs").get(0).getAsJsonObject();
    List<String> rules =
        list(run.getAsJsonObject("tool").get("driver"), "rules").stream()
            .map(rule -> string(rule, "id"))
            .toList();
    assertThat(rules).containsAll(CODES);
    for (JsonElement result : list(run, "results")) {
      assertThat(rules.get(result.getAsJsonObject().get("ruleIndex").getAsInt()))
          .isEqualTo(string(result, "ruleId"));
    }
  }

  @Test
  void theTextReportKeepsTheLineThatToolsMatch() throws IOException {
    assertThat(hors(0, "check --format text --color never inputs/not-homogeneous.hrs").out())
        .containsPattern("(?m)^inputs/not-homogeneous.hrs:2:1: warning: .+ \\[not-homogeneous]$");
  }

  @ParameterizedTest
  @CsvSource({
    "tree.json, tree --format json --depth 2 --steps 1000 --nodes 100 saved/paper.pda",
    "trace-scheme.json, trace --format json --path 1 --steps 1000 saved/paper-safe.hrs",
    "trace-automaton.json, trace --format json saved/paper.pda"
  })
  void treesAndTracesKeepTheirJson(String report, String command) throws IOException {
    assertKeeps(hors(0, command).json(), ReleasedFiles.json("reports/" + report));
  }

  @Test
  void savedFilesKeepTheirTrees() throws IOException {
    assertThat(ReleasedTrees.byFile()).hasSize(7);
    for (String name : ReleasedTrees.byFile().keySet()) {
      ReleasedTrees.assertSameTree(HorsFile.read(ReleasedFiles.FOLDER.resolve(name)), name);
    }
  }

  /** A new info or hint is welcome, but a new error or warning could fail a user's build. */
  private static void assertKeepsReport(JsonObject report, JsonObject released) {
    assertKeeps(report, released);
    assertThat(errorsAndWarnings(report)).isEqualTo(errorsAndWarnings(released));
  }

  private static List<String> errorsAndWarnings(JsonObject report) {
    return list(report, "files").stream()
        .flatMap(
            file ->
                list(file, "diagnostics").stream()
                    .filter(each -> string(each, "severity").matches("error|warning"))
                    .map(each -> string(file, "path") + " " + string(each, "code")))
        .toList();
  }
}
