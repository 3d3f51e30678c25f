package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.slow.RepairFeasibility;
import hors.analysis.slow.RepairSearch;
import hors.analysis.testing.TestSchemes;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.testing.RewriteAssertions;
import hors.theory.scheme.Scheme;
import hors.theory.testing.RandomContinuations;
import hors.theory.testing.RandomSchemes;
import java.util.Random;
import java.util.regex.Pattern;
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
    int symbolsBefore = 0;
    int symbolsAfter = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SchemeAnalysis input = annotated(seed, RandomSchemes.of(seed, order, true));
      if (input.safety().incrementallyBound()) {
        RewriteAssertions.Checked checked =
            RewriteAssertions.assertSound(input, Conversions.SAFE.apply(input));
        assertThat(checked.output().typed().order())
            .as(input.text())
            .isLessThanOrEqualTo(input.typed().order());
        nodes += checked.nodes();
        symbolsBefore += TestSchemes.symbols(input);
        symbolsAfter += TestSchemes.symbols(checked.output());
        rewritten += input.safety().safe() ? 0 : 1;
      }
    }
    assertThat(nodes).isGreaterThan(20 * SEEDS);
    // In the sum: one helper or pin is a large part of a scheme of five rules.
    assertThat((double) symbolsAfter).isLessThanOrEqualTo(1.25 * symbolsBefore);
    assertThat(rewritten).isGreaterThanOrEqualTo(order < 2 ? 0 : SEEDS / 5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unsafeSchemesAreRepairedRightlyOrRefusedAsTheSearchSays(boolean withData) {
    int nodes = 0;
    int specialised = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Scheme scheme =
          seed % 2 == 0
              ? RandomContinuations.typed(seed, withData).scheme()
              : RandomSchemes.of(new Random(seed), 2 + seed % 3, false, withData);
      SchemeAnalysis input = annotated(seed, scheme);
      if (input.verdict() != Verdict.UNSAFE) {
        continue;
      }
      RepairFeasibility search = RepairSearch.FULL.run(input).orElseThrow();
      ConversionResult conversion = Conversions.SAFE.apply(input);
      if (conversion instanceof ConversionResult.Refused refusal) {
        assertThat(refusal.places()).as(input.text()).hasSizeGreaterThan(1);
        assertThat(search).isEqualTo(new RepairFeasibility.Blocked(refusal.places()));
        continue;
      }
      RewriteAssertions.Checked checked = RewriteAssertions.assertSound(input, conversion);
      int before = input.typed().order();
      int order = checked.output().typed().order();
      assertThat(Math.max(before, ((RepairFeasibility.Possible) search).order()))
          .as(input.text())
          .isEqualTo(Math.max(before, order));
      RewriteAssertions.Checked lowest =
          RewriteAssertions.assertSound(
              input, Conversions.SAFE.apply(input, ConversionOption.LOWEST_ORDER));
      assertThat(lowest.output().typed().order()).as(input.text()).isLessThanOrEqualTo(order);
      nodes += checked.nodes() + lowest.nodes();
      specialised += lowest.output().typed().order() < order ? 1 : 0;
    }
    assertThat(specialised).isGreaterThan(SEEDS / 15);
    assertThat(nodes).isGreaterThan(10 * SEEDS);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void everySchemeGetsHomogeneousTypesInItsOwnText(int order) {
    int nodes = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Scheme scheme = RandomSchemes.withClosures(seed, order);
      nodes += RewriteAssertions.assertBecomesHomogeneous(annotated(seed, scheme)).nodes();
    }
    assertThat(nodes).isGreaterThan(10 * SEEDS);
  }

  /** A random scheme with comments strewn between its tokens, and a property section. */
  private static SchemeAnalysis annotated(int seed, Scheme scheme) {
    Random random = new Random(seed);
    String text =
        Pattern.compile(" ")
            .matcher(TestSchemes.text(scheme))
            .replaceAll(
                space ->
                    switch (random.nextInt(16)) {
                      case 0 -> "/* at " + space.start() + " */";
                      case 1 -> " // at " + space.start() + ".\n";
                      default -> " ";
                    });
    return TestSchemes.valid(text + "%ENDG\n%BEGINA\nq f -> q q.\n%ENDA\n");
  }
}
