package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends Workspace {
  @Test
  void showsTheSourceAndTheRepair() throws IOException {
    write("example.hrs", UNSAFE);
    assertThat(hors("check", "example.hrs").endedWith(1).out)
        .isEqualTo(
            """
            example.hrs:2:11: error: `g z` has order 1 but contains `z`, which has order 0 [not-incrementally-bound]
              2 | H z -> F (g z).
                |   -       ^^^ passed to F as o -> o
                |   z : o is bound here
              help: `hors to-safe example.hrs` repairs this and keeps order 2

            checked 1 file: 1 unsafe; 1 error, 0 warnings
            """);
  }

  @Test
  void showsTheCycleThatBlocksARepair() throws IOException {
    write("my scheme.hrs", BLOCKED);
    assertThat(hors("check", "my scheme.hrs").endedWith(1).out)
        .containsPattern("\n    my scheme.hrs:\\d+:\\d+: cycle 1/")
        .contains("may still exist", "help: `hors to-cpda 'my scheme.hrs'`");
    assertThat(hors("check", "--format", "json", "my scheme.hrs").out).contains("cycle 1/");
  }

  @Test
  void underlinesTheRightCellsAfterTabsAndWideCharacters() {
    assertThat(piping("S ->\t'木\u001b' Missing.", "check", "-").out)
        .contains("  1 | S -> '木\uFFFD' Missing.\n    |            ^^^^^^^\n");
  }

  @Test
  void showsOnlyThePartOfALongLineThatMatters() {
    String line = "S -> f" + " a".repeat(2000) + " Missing" + " a".repeat(2000) + ".";
    List<String> rows = piping(line, "check", "-").out.lines().toList();
    assertThat(rows.get(1)).hasSizeLessThan(140).contains("| …").endsWith("…");
    assertThat(rows.get(2).indexOf('^')).isEqualTo(rows.get(1).indexOf("Missing"));
  }

  @Test
  void theLevelDecidesTheStatus() throws IOException {
    write("bound.hrs", BOUND);
    write("unsafe.hrs", UNSAFE);
    assertThat(hors("check", "bound.hrs").endedWith(0).out).contains("warning:");
    assertThat(hors("check", "--require", "safe", "bound.hrs").endedWith(1).out).contains("error:");
    hors("check", "--require", "incrementally-bound", "unsafe.hrs").endedWith(1);
    assertThat(hors("check", "--require=typed", "unsafe.hrs").endedWith(0).out).contains("info:");
  }

  @Test
  void allowedDiagnosticsGoAndTheVerdictStays() throws IOException {
    write("a.hrs", BLOCKED + "Dead -> e.\n");
    hors("check", "--allow", "dead-rule", "a.hrs").endedWith(1);
    assertThat(
            hors("check", "--allow", "dead-rule", "--allow=not-incrementally-bound", "a.hrs")
                .endedWith(0)
                .out)
        .isEqualTo("checked 1 file: 1 unsafe; 0 errors, 0 warnings\n");
    for (String format : List.of("json", "sarif")) {
      String both = "dead-rule,not-incrementally-bound";
      assertThat(hors("check", "--allow", both, "--format", format, "a.hrs").endedWith(0).out)
          .doesNotContain("\"message\"");
    }
    assertThat(hors("check", "--allow", "syntax", "a.hrs").endedWith(2).err)
        .contains("`syntax` cannot be allowed");
    assertThat(hors("check", "--allow", "dead", "a.hrs").endedWith(2).err)
        .contains("`dead` is not the code", "dead-rule");
  }

  @Test
  void allowingChangesNoAnswerAboutAProperty() {
    String invalid = "// hors-allow: invalid-property\nS -> a S. %BEGINA q a -> (2,q). %ENDA";
    assertThat(piping(invalid, "check", "-").endedWith(0).out).doesNotContain("invalid-property");
    assertThat(piping(invalid, "verify", "-").endedWith(1).out).contains("[invalid-property]");
    String violated = "// hors-allow: property-violated\nS -> a e. %BEGINA q a -> q. %ENDA";
    assertThat(piping(violated, "verify", "-").endedWith(1).out).contains("[property-violated]");
  }

  @Test
  void theTableHasALineForEachFile() throws IOException {
    write("d/bound.hrs", BOUND);
    write("d/broken.hrs", BROKEN);
    write("d/u.hrs", UNSAFE);
    assertThat(hors("check", "--format", "table", "d").endedWith(1).out)
        .isEqualTo(
            """
            d/bound.hrs   incrementally-bound  order 2  0 errors  1 warning
            d/broken.hrs  invalid              -        1 error   0 warnings
            d/u.hrs       unsafe               order 2  1 error   0 warnings
            """);
  }

  @Test
  void jsonHasTheFactsOfValidFilesOnly() throws IOException {
    write("example.hrs", UNSAFE);
    write("broken.hrs", BROKEN);
    List<JsonObject> files =
        hors("check", "--format", "json", "./example.hrs", "broken.hrs").endedWith(1).files();
    JsonObject diagnostic = Result.objects(files.get(0), "diagnostics").get(0);
    assertThat(diagnostic.remove("message").getAsString()).startsWith("`g z` has order 1");
    assertThat(diagnostic.remove("related").getAsJsonArray()).hasSize(2);
    assertThat(files.get(0))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"path": "./example.hrs", "verdict": "unsafe", "order": 2,
                 "homogeneous": true, "incrementallyBound": false, "safe": false,
                 "diagnostics": [{"code": "not-incrementally-bound", "severity": "error", "rule": "H",
                                  "line": 2, "column": 11, "endLine": 2, "endColumn": 14}]}
                """));
    assertThat(files.get(1).keySet()).containsExactly("path", "verdict", "diagnostics");
  }

  @Test
  void searchesFoldersForSchemesAndNothingElse() throws IOException {
    write("d/b/UPPER.HRS", SAFE);
    write("d/a.hors", BOUND);
    write("d/c.inf", "Grammar.\nS -> a e.\nEnd.\n");
    write("d/driver.inf", "; a driver\n[Version]\n".getBytes(StandardCharsets.UTF_16));
    write("d/main.rs", "fn main() {}");
    write("d/notes.txt", BROKEN);
    write("d/.git/x.hrs", BROKEN);
    write("d/._a.hors", BROKEN);
    Files.createSymbolicLink(folder.resolve("d/b/loop"), Path.of(".."));
    assertThat(hors("check", "--format", "json", "d/", "d/a.hors").endedWith(0).column("path"))
        .containsExactly("d/a.hors", "d/b/UPPER.HRS", "d/c.inf");
    assertThat(hors("check", "d").out)
        .endsWith("checked 3 files: 2 safe, 1 incrementally-bound; 0 errors, 1 warning\n");
  }

  @Test
  void keepsTheOrderOfItsArgumentsWhateverEndsFirst() throws IOException {
    List<String> names = IntStream.range(0, 30).mapToObj(i -> (99 - i) + ".hrs").toList();
    for (int i = 0; i < names.size(); i++) {
      write(names.get(i), i % 7 == 0 ? "S -> f" + " a".repeat(5000) + "." : SAFE);
    }
    var args = Stream.concat(Stream.of("check", "--format=json"), names.stream());
    assertThat(hors(args.toArray(String[]::new)).column("path")).isEqualTo(names);
  }

  @Test
  void aPathWithNothingToCheckIsAnErrorAndTheRestIsChecked() throws IOException {
    write("empty/readme.txt", "");
    write("a.hrs", SAFE);
    Result result = hors("check", "empty", "gone.hrs", "a.hrs").endedWith(2);
    assertThat(result.err)
        .contains("found no schemes or automata in empty", "gone.hrs: no such file or folder");
    assertThat(result.out).contains("1 safe");
  }

  @Test
  void tellsTheFormatFromTheTextWhereTheNameDoesNot() throws IOException {
    write("automaton.txt", Files.readString(ROOT.resolve("examples/counting.pda")));
    assertThat(verdictOf("automaton.txt")).isEqualTo("automaton");
    assertThat(piping("Grammar.\nS -> a e.\nEnd.\n", "check", "-").endedWith(0).out)
        .contains("1 safe");
  }

  @Test
  void coloursOnATerminalUnlessAskedNotTo() throws IOException {
    write("a.hrs", UNSAFE);
    assertThat(onTerminal(Map.of())).contains("\u001b[1;31merror:\u001b[0m");
    assertThat(onTerminal(Map.of("NO_COLOR", "1"))).isEqualTo(hors("check", "a.hrs").out);
    assertThat(hors("check", "--color", "always", "a.hrs").out).isEqualTo(onTerminal(Map.of()));
  }

  private String onTerminal(Map<String, String> environment) {
    var out = new ByteArrayOutputStream();
    var in = InputStream.nullInputStream();
    Main.run(new Console(in, out, out, folder, environment, true, true), "check", "a.hrs");
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void progressShowsOnlyInALongRunAndClearsItself() {
    AtomicLong nanos = new AtomicLong();
    List<String> shown = new ArrayList<>();
    try (ProgressLine progress = new ProgressLine(9, shown::add, nanos::get)) {
      progress.advance();
      nanos.set(2_000_000_000);
      progress.advance();
      progress.advance();
    }
    assertThat(shown).containsExactly("\rchecked 2 of 9 files", "\r" + " ".repeat(20) + "\r");
  }

  @Test
  void reportsEachFileOnceByItsRealPath() throws IOException {
    write("src/a.hrs", "S -> a.\n");
    Files.createSymbolicLink(folder.resolve("view"), Path.of("src"));

    assertThat(hors("check", ".", "src", "src/../src/a.hrs", "view/a.hrs").endedWith(0).out)
        .startsWith("checked 1 file:");
  }

  @Test
  void warnsOfAnAutomatonWhoseSchemeBesideItHasChanged() throws IOException {
    write("a.hrs", SAFE);
    String automaton = hors("to-pda", "a.hrs").out;
    write("a.pda", automaton);
    write("orphan.pda", automaton.replace("a.hrs", "gone.hrs"));
    write("old.pda", automaton.replaceAll("// (Conversion|Digests).*\n", ""));
    write("a.hrs", "// a comment\n" + SAFE.replace(" ", "  "));
    assertThat(hors("check", "a.pda").endedWith(0).out).doesNotContain("outdated");

    write("a.hrs", SAFE.replace("(b x)", "x"));
    assertThat(hors("check", "a.pda").endedWith(0).out)
        .contains("a.pda:1:12: warning: `a.hrs` has changed", "[outdated-conversion]");
    assertThat(hors("check", "orphan.pda", "old.pda").endedWith(0).out).doesNotContain("outdated");
    assertThat(hors("check", "--allow", "outdated-conversion", "a.pda").out)
        .doesNotContain("outdated");
  }
}
