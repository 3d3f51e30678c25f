package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import hors.grammar.convert.Outlook;
import hors.grammar.scheme.SchemeAnalysis;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rewrite and the repair on the public schemes. */
class CorpusRewriteTest {
  @ParameterizedTest
  @MethodSource("hors.tests.Corpus#incrementallyBound")
  void sortingKeepsTreeOrderAndSize(Corpus.Row row) {
    SchemeAnalysis input = row.analysis();
    SchemeAnalysis output = Rewrites.assertSound(input, Conversions.toSafe(input, true)).output();
    assertThat(output.typed().order()).isLessThanOrEqualTo(input.typed().order());
    assertThat((double) Schemes.symbols(output)).isLessThanOrEqualTo(1.25 * Schemes.symbols(input));
    assertThat(output.text().equals(input.text())).isEqualTo(row.get("verdict").equals("safe"));
  }

  @ParameterizedTest
  @MethodSource("unsafe")
  void repairKeepsTheTreeOrShowsACycle(Corpus.Row row) {
    SchemeAnalysis input = row.analysis();
    Conversion conversion = Conversions.toSafe(input, false);
    boolean expected = !row.get("repaired_order").equals("-");
    if (!expected && conversion instanceof Conversion.Refused refused) {
      assertThat(refused.places()).hasSizeGreaterThan(1);
      assertThat(Outlook.of(input)).isEqualTo(new Outlook.Blocked(refused.places()));
      return;
    }
    Rewrites.Checked checked = Rewrites.assertSound(input, conversion);
    int order = checked.output().typed().order();
    assertThat(checked.nodes()).isPositive();
    assertThat(((Outlook.Possible) Outlook.of(input)).order()).isGreaterThanOrEqualTo(order);
    if (expected) {
      assertThat(order).isLessThanOrEqualTo(Integer.parseInt(row.get("repaired_order")));
    }
  }

  static Stream<Corpus.Row> unsafe() {
    return Corpus.valid().filter(row -> !row.isIncrementallyBound());
  }
}
