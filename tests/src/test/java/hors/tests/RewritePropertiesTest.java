package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.analysis.Verdict;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import hors.grammar.scheme.SchemeAnalysis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rewrite and the repair on seeded random schemes. */
class RewritePropertiesTest {
  private static final int SEEDS = Integer.getInteger("hors.seeds", 150);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void sortingKeepsTreeAndOrder(int order) {
    int nodes = 0;
    int rewritten = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SchemeAnalysis input = Schemes.valid(RandomSchemes.text(seed, order, true));
      if (input.safety().incrementallyBound()) {
        Rewrites.Checked checked = Rewrites.assertSound(input, Conversions.toSafe(input, false));
        assertThat(checked.output().typed().order())
            .as(input.text())
            .isLessThanOrEqualTo(input.typed().order());
        nodes += checked.nodes();
        rewritten += input.safety().safe() ? 0 : 1;
      }
    }
    assertThat(nodes).isGreaterThan(20 * SEEDS);
    assertThat(rewritten).isGreaterThanOrEqualTo(order < 2 ? 0 : SEEDS / 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void unsafeSchemesAreRepairedRightlyOrRefused(int order) {
    int nodes = 0;
    int repaired = 0;
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SchemeAnalysis input = Schemes.valid(RandomSchemes.text(seed, order, false));
      if (input.verdict() != Verdict.UNSAFE) {
        continue;
      }
      Conversion conversion = Conversions.toSafe(input, false);
      if (conversion instanceof Conversion.Refused refusal) {
        assertThat(refusal.places()).as(input.text()).hasSizeGreaterThan(1);
        refused++;
      } else {
        nodes += Rewrites.assertSound(input, conversion).nodes();
        repaired++;
      }
    }
    assertThat(repaired).isGreaterThan(SEEDS / 15);
    assertThat(refused).isPositive();
    assertThat(nodes).isGreaterThan(5 * SEEDS);
  }
}
