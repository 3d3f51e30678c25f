package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.FileFormat;
import hors.theory.inference.Inference;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.RandomContinuations;
import hors.theory.testing.RandomSchemes;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** TRecS reads a partly applied {@code _case}, and no {@code _fun}. */
class PartialCaseRewriteTest {
  private static final int SEEDS = Integer.getInteger("hors.seeds", 40);

  @Test
  void noRewriteBringsInAFun() {
    int rewritten = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = withPartialCases(seed);
      Analysis input = Analyzer.analyze(text, FileFormat.HRS, RequireLevel.TYPED);
      if (input.isValid() && !text.contains("_fun")) {
        for (ConversionResult result :
            List.of(
                Conversions.SAFE.apply(input),
                Conversions.SAFE.apply(input, ConversionOption.LOWEST_ORDER),
                Conversions.HOMOGENEOUS.apply(input))) {
          if (result instanceof ConversionResult.Done done && !done.edits().isEmpty()) {
            assertThat(done.text()).as(text).doesNotContainPattern("\\b_fun\\b");
            rewritten++;
          }
        }
      }
    }
    assertThat(rewritten).isGreaterThan(SEEDS / 3);
  }

  /** A random scheme in which some operands of type {@code o -> o} are put into a partial case. */
  private static String withPartialCases(int seed) {
    Random random = new Random(seed);
    TypedScheme scheme =
        seed % 2 == 0
            ? RandomContinuations.typed(seed, seed % 4 == 0)
            : Inference.ofWellTyped(RandomSchemes.of(random, 2 + seed % 3, false, false));
    Set<Term> operands = Collections.newSetFromMap(new IdentityHashMap<>());
    scheme
        .rules()
        .forEach(
            rule ->
                rule.body()
                    .forEachSubterm(
                        term ->
                            operands.addAll(
                                term instanceof Term.Apply apply ? apply.arguments() : List.of())));
    SchemePrinter printer =
        new SchemePrinter(DialectSpelling.HRS) {
          @Override
          public SchemePrinter term(Term term) {
            if (!operands.contains(term)
                || !scheme.typeOf(term).toString().equals("o -> o")
                || random.nextBoolean()) {
              return super.term(term);
            }
            append("(_case 2 " + random.nextInt(2) + " ((");
            return super.term(term).append(") leaf))");
          }
        };
    scheme.rules().forEach(rule -> printer.rule(rule).append("\n"));
    return printer.toString();
  }
}
