package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.RandomAutomata;
import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.testing.PlainTerms;
import hors.syntax.text.FileFormat;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The scheme of an automaton, read back from its text, against the simulator. */
class AutomatonToSchemeTest extends CountingProperties {
  private static SchemeAnalysis toScheme(AutomatonAnalysis automaton) {
    SchemeAnalysis scheme = TestSchemes.valid(done(Conversions.SCHEME.apply(automaton)).text());
    assertThat(scheme.order().orElseThrow())
        .as(automaton::text)
        .isLessThanOrEqualTo(automaton.order().orElseThrow());
    if (!automaton.automaton().isCollapsible()) {
      assertThat(scheme.verdict()).as(automaton::text).isEqualTo(Verdict.SAFE);
    }
    return scheme;
  }

  /** Where an automaton is stuck its scheme loops, so the step budget is kept small. */
  private static int assertSameTree(Analysis expected, Analysis actual) {
    return TreeAssertions.assertSame(
        expected.tree().orElseThrow(), actual.tree().orElseThrow(), 200, 500, expected.text());
  }

  @Property(seed = "8", tries = 150)
  @Goal(what = "nodes", least = 10_000)
  void randomPdaBecomesASafeScheme(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int order) {
    AutomatonAnalysis pda = TestAutomata.valid(RandomAutomata.text(seed, order, false));
    tally("nodes", assertSameTree(pda, toScheme(pda)));
  }

  @Property(seed = "9", tries = 150)
  @Goal(what = "nodes", least = 10_000)
  @Goal(what = "unsafe schemes", least = 10)
  void randomCpdaBecomesAScheme(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int order) {
    AutomatonAnalysis cpda = TestAutomata.valid(RandomAutomata.text(seed, order, true));
    SchemeAnalysis scheme = toScheme(cpda);
    tally("nodes", assertSameTree(cpda, scheme));
    tally("unsafe schemes", scheme.verdict() == Verdict.UNSAFE ? 1 : 0);
  }

  @Property(seed = "10", tries = 100)
  @Goal(what = "nodes", least = 1000)
  void routeThroughThePdaGivesASafeScheme(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int order) {
    SchemeAnalysis input = TestSchemes.valid(TestSchemes.random(seed, order, true));
    int compared = 0;
    if (input.verdict() == Verdict.INCREMENTALLY_BOUND) {
      SchemeAnalysis output =
          TestSchemes.valid(done(Conversions.SAFE.apply(input, ConversionOption.VIA_PDA)).text());
      assertThat(output.verdict()).isEqualTo(Verdict.SAFE);
      compared = assertSameTree(input, output);
    }
    tally("nodes", compared);
  }

  @Test
  void routeThroughThePdaRepairsAndKeepsTheProperty() {
    String property = "\n%ENDG\n%BEGINA\nq a -> .\n%ENDA\n";
    SchemeAnalysis input = TestSchemes.valid("%BEGING\n" + TestAutomata.PAPER + property);
    SchemeAnalysis output =
        TestSchemes.valid(
            done(Conversions.SAFE.apply(
                    input, ConversionOption.VIA_PDA, ConversionOption.KEEP_ORDER))
                .text());
    assertThat(output.text()).startsWith("%BEGING\nS -> Run_S").endsWith(property);
    assertThat(output.verdict()).isEqualTo(Verdict.SAFE);
    assertThat(output.order()).hasValue(2);
    assertThat(assertSameTree(input, output)).isEqualTo(200);
  }

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("smallAndNotSafe")
  void routeThroughThePdaWorksInEveryFormat(Corpus.Row row) {
    ConversionResult.Done done =
        done(Conversions.SAFE.apply(row.analysis(), ConversionOption.VIA_PDA));
    assertThat(done.format())
        .isEqualTo(row.format() == FileFormat.HOG ? FileFormat.HRS : row.format());
    SchemeAnalysis output = TestSchemes.analyze(done.text(), done.format());
    assertThat(output.verdict()).isEqualTo(Verdict.SAFE);
    // The deeper a node, the more steps the automaton's scheme needs for each one of the input's.
    Tree tree = row.analysis().tree().orElseThrow();
    int compared =
        TreeAssertions.assertSame(tree, output.tree().orElseThrow(), 60, 5000, row.toString());
    if (!row.get("tree_depth_4").equals("-")) {
      assertThat(compared).isPositive();
    }
  }

  static Stream<Corpus.Row> smallAndNotSafe() {
    return Corpus.valid()
        .filter(
            row ->
                row.get("verdict").equals("incrementally-bound")
                    || !row.get("repaired_order").equals("-"))
        .filter(row -> TestSchemes.symbols(row.analysis()) < 120);
  }

  @Test
  void routeThroughThePdaRefusesAHugeResult() {
    String wide = IntStream.range(0, 400).mapToObj(i -> " x" + i).collect(Collectors.joining());
    String text = "S -> F c G. F x k -> k" + " x".repeat(400) + ". G" + wide + " -> f" + wide + ".";
    assertThat(Conversions.SAFE.apply(TestSchemes.valid(text), ConversionOption.VIA_PDA))
        .isInstanceOfSatisfying(
            ConversionResult.Refused.class,
            refused ->
                assertThat(new PlainTerms().describe(refused))
                    .contains("16 MB", "without `--via-pda`"));
  }

  @Test
  void countingExampleSpellsItsWords() throws IOException {
    assertExampleHasTheTreeOf(
        "counting.pda",
        """
        S -> F a b c.
        F x y z -> br (x (y (z end))) (F (Then a x) (Then b y) (Then c z)).
        Then f g x -> f (g x).
        """);
  }

  @Test
  void bracketsExampleCountsItsBrackets() throws IOException {
    assertExampleHasTheTreeOf(
        "brackets.pda",
        """
        S -> Closed end.
        Closed n -> first ('[' (Open Closed n ('*' n))) end.
        Open outer stars n ->
          next ('[' (Open (Open outer stars) n ('*' n))) (']' (outer ('*' n))) stars.
        """);
  }

  private static void assertExampleHasTheTreeOf(String name, String scheme) throws IOException {
    Path file = Path.of(System.getProperty("hors.root"), "examples", name);
    AutomatonAnalysis example = TestAutomata.valid(Files.readString(file));
    assertThat(example.diagnostics()).isEmpty();
    assertThat(assertSameTree(TestSchemes.valid(scheme), example)).isEqualTo(200);
    assertThat(assertSameTree(example, toScheme(example))).isEqualTo(200);
  }

  private static ConversionResult.Done done(ConversionResult conversion) {
    assertThat(conversion).isInstanceOf(ConversionResult.Done.class);
    return (ConversionResult.Done) conversion;
  }
}
