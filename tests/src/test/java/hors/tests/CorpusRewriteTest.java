package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.RepairFeasibility;
import hors.analysis.slow.RepairSearch;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversions;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.testing.RewriteAssertions;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Tree;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rewrite and the repair on the public schemes. */
class CorpusRewriteTest {
  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("hors.analysis.testing.Corpus#incrementallyBound")
  void sortingKeepsTreeOrderAndSize(Corpus.Row row) {
    SchemeAnalysis input = row.analysis();
    SchemeAnalysis output =
        RewriteAssertions.assertSound(
                input, Conversions.SAFE.apply(input, ConversionOption.KEEP_ORDER))
            .output();
    assertThat(output.typed().order()).isLessThanOrEqualTo(input.typed().order());
    assertThat((double) TestSchemes.symbols(output))
        .isLessThanOrEqualTo(1.25 * TestSchemes.symbols(input));
    assertThat(output.text().equals(input.text())).isEqualTo(row.get("verdict").equals("safe"));
  }

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("unsafe")
  void repairKeepsTheTreeOrShowsACycle(Corpus.Row row) {
    SchemeAnalysis input = row.analysis();
    ConversionResult conversion = Conversions.SAFE.apply(input);
    RepairFeasibility search = RepairSearch.FULL.run(input).orElseThrow();
    RepairFeasibility quick = RepairSearch.QUICK.run(input).orElseThrow();
    if (quick instanceof RepairFeasibility.Possible
        || search instanceof RepairFeasibility.Blocked) {
      assertThat(quick).isEqualTo(search);
    }
    if (conversion instanceof ConversionResult.Refused refused) {
      assertThat(row.lowestOrder()).isEmpty();
      assertThat(row.get("repaired_order")).isEqualTo("-");
      assertThat(refused.places()).hasSizeGreaterThan(1);
      assertThat(search).isEqualTo(new RepairFeasibility.Blocked(refused.places()));
      return;
    }
    RewriteAssertions.Checked checked = RewriteAssertions.assertSound(input, conversion);
    int order = checked.output().typed().order();
    assertThat(checked.nodes()).isPositive();
    assertThat(search).isEqualTo(new RepairFeasibility.Possible(order));
    if (!row.get("repaired_order").equals("-")) {
      assertThat(order).isLessThanOrEqualTo(Integer.parseInt(row.get("repaired_order")));
    }
  }

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("hors.analysis.testing.Corpus#valid")
  void everySchemeGetsHomogeneousTypes(Corpus.Row row) {
    SchemeAnalysis output = RewriteAssertions.assertBecomesHomogeneous(row.analysis()).output();
    assertThat(TestSchemes.symbols(output))
        .isLessThanOrEqualTo(2 * TestSchemes.symbols(row.analysis()));
  }

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("withLowestOrder")
  void theLowestKnownOrderIsReached(Corpus.Row row) {
    SchemeAnalysis input = row.analysis();
    ConversionResult safe = Conversions.SAFE.apply(input, ConversionOption.LOWEST_ORDER);
    SchemeAnalysis output = RewriteAssertions.assertSound(input, safe).output();
    assertThat(output.typed().order()).isLessThanOrEqualTo(row.lowestOrder().orElseThrow());
    Tree pda = Configuration.initial(SchemeAutomaton.pda(output.typed()).automaton());
    TreeAssertions.assertSame(input.tree().orElseThrow(), pda, 100, 200, "the PDA");
  }

  static Stream<Corpus.Row> withLowestOrder() {
    return Corpus.valid().filter(row -> row.lowestOrder().isPresent());
  }

  static Stream<Corpus.Row> unsafe() {
    return Corpus.valid().filter(row -> !row.isIncrementallyBound());
  }
}
