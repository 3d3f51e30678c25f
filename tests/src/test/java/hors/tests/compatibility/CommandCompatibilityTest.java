package hors.tests.compatibility;

import static hors.tests.compatibility.CommandRun.hors;
import static hors.tests.compatibility.ReleasedTrees.assertSameTree;
import static org.assertj.core.api.Assertions.assertThat;

import hors.api.HorsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, flags and exit statuses of release 0.1.0. */
class CommandCompatibilityTest {
  private static final String UNSAFE = "inputs/not-incrementally-bound.hrs";
  private static final String UNSAFE_TREE = "saved/paper.pda";

  /** Each command with its flags and their values. All also take --help and --color. */
  private static final String FLAGS =
      """
      check --require typed incrementally-bound safe --format text json sarif
      format --check
      types
      to-pda -o --output -d --directory --keep-order
      to-cpda -o --output -d --directory
      to-safe -o --output -d --directory --keep-order --via-pda
      to-scheme -o --output -d --directory
      convert -o --output -d --directory --to hrs horsat infsat hog
      tree --depth --steps --nodes --standalone --format text term json dot svg tikz
      graph --rule --nodes --standalone --format dot svg tikz
      trace --path --steps --at --standalone --format text json latex svg tikz
      compare --nodes --steps
      lsp
      completion
      """;

  @TempDir Path folder;

  /** The completion script lists what the parser takes, so one process covers every flag. */
  @Test
  void everyFlagAndValueIsStillOffered() throws IOException {
    String script = hors(0, "completion").out();
    for (String line : FLAGS.lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      String start = "_hors_" + words.get(0).replace("-", "") + "() {";
      assertThat(script).contains(start);
      String function = script.substring(script.indexOf(start)).split("\n}", 2)[0];
      assertThat(Pattern.compile("[\\w-]+").matcher(function).results().map(MatchResult::group))
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()))
          .contains("-h", "--help", "--color", "auto", "always", "never");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | --version                                                    | ^hors \\d+\\.\\d+
          0 | --help                                                       | to-pda
          0 | types saved/paper-safe.hrs                                   | (?m)^g : o -> o -> o\\.$
          0 | tree --format term --depth 2 saved/paper.pda                 | ^g a \\(g \\.{3} \\.{3}\\)$
          0 | tree --format svg saved/walk.pda                             | <svg
          0 | graph --rule F --nodes 50 --format dot saved/paper-safe.hrs  | digraph
          0 | trace --path 2.1 --at 3 --format latex --standalone saved/paper.pda | documentclass
          1 | trace --path 3 saved/paper.pda                               | \\S
          0 | compare --nodes 50 --steps 9000 saved/paper.pda saved/paper-safe.hrs | 50
          1 | compare saved/paper.pda saved/walk.pda                       | \\S
          1 | to-safe schemes/urzyczyn.hrs                                 | \\A\\z
          2 | check --no-such-flag saved                                   | \\A\\z
          2 | types no-such-file.hrs                                       | \\A\\z
          """)
  void aCommandKeepsItsStatusAndOutput(int status, String command, String output)
      throws IOException {
    assertThat(hors(status, command).out()).containsPattern(output);
  }

  @Test
  void formatChecksThenRewrites() throws IOException {
    Path file = Files.writeString(folder.resolve("loose.hrs"), "S  ->  a   b .");
    assertThat(hors(1, "format --check", file).out()).contains("loose.hrs");
    assertThat(file).hasContent("S  ->  a   b .");
    hors(0, "format", file);
    assertThat(file).hasContent("S -> a b.");
  }

  @Test
  void aRefusedInputGetsNoFileAndTheOthersAreConverted() throws IOException {
    CommandRun run = hors(1, "to-pda schemes/urzyczyn.hrs " + UNSAFE + " -d", folder);
    assertThat(run.err()).contains("schemes/urzyczyn.hrs");
    assertThat(folder.toFile().list()).containsExactly("not-incrementally-bound.pda");
    HorsFile result = HorsFile.read(folder.resolve("not-incrementally-bound.pda"));
    assertThat(result.text()).contains("%BEGINPDA");
    assertSameTree(result, "automaton", UNSAFE_TREE);
  }

  @Test
  void toCpdaReadsStandardInput() throws IOException {
    ProcessBuilder command =
        CommandRun.launcher("to-cpda -")
            .redirectInput(ReleasedFiles.FOLDER.resolve(UNSAFE).toFile());
    String result = CommandRun.of(0, command).out();
    assertThat(result).contains("%BEGINCPDA");
    assertSameTree(HorsFile.parse("result.pda", result), "automaton", UNSAFE_TREE);
  }

  @ParameterizedTest
  @CsvSource({
    "to-safe " + UNSAFE + " -o, result.hrs",
    "to-safe --via-pda " + UNSAFE + " --output, result.hrs",
    "to-scheme saved/paper.pda -o, result.hrs",
    "convert --to horsat saved/paper-safe.hrs -o, result.hrs",
    "convert --to hog saved/paper-safe.hrs -o, result.rs"
  })
  void aConversionKeepsTheTree(String command, String name) throws IOException {
    assertThat(hors(0, command, folder.resolve(name)).out()).isEmpty();
    assertSameTree(HorsFile.read(folder.resolve(name)), "safe", UNSAFE_TREE);
  }

  /** A later release may repair more schemes within their order, but never above it. */
  @Test
  void keepOrderNeverRaisesTheOrder() throws IOException {
    String inputs = "schemes/urzyczyn.hrs schemes/order-rises.hrs " + UNSAFE;
    hors(1, "to-safe --keep-order " + inputs + " --directory", folder);
    assertThat(folder.toFile().list()).contains("not-incrementally-bound.hrs");
    for (String name : folder.toFile().list()) {
      assertThat(HorsFile.read(folder.resolve(name)).order()).as(name).hasValue(2);
    }
  }
}
