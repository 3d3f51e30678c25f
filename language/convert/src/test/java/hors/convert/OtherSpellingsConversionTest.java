package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.testing.TestSchemes;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.testing.RandomSchemes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every conversion works on the notations that the readers take beside the plain one. */
class OtherSpellingsConversionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F (_case 2 1 c). F k -> k (a c).",
        "S -> G c 0. G x n -> F (_case 2 n x). F k -> br (k d) (G (k e) 1).",
        "S -> F (_case 2 1 c). F f -> G (H f). G k -> k a. H f g -> f (g c).",
        "S \\to(F c g). F x f \\to(f x).",
        "S -> G c a. G x f -> F (_case 3 2 (G x f)). F k -> k c d.",
        "S -> H c. H x -> F (G x 1). G x n -> _case 2 n x. F k -> br (k d) (H (k e)).",
        "S -> H c. H x -> br (F (g x)) (F (_case 2 1 c)). F k -> (_case 2 0 (k d)) (H c).",
        "S ⟶ H′ c. H′ x₁ ::= F (g x₁). F e\u0301 \\to \u00E9 c. %BEGINATA q g = (1,q) ∧ (2,q). %ENDATA"
      })
  void aRewriteStaysWhatTrecsReads(String text) {
    Analysis input = TestSchemes.valid(text);

    assertThat(converted(Conversions.SAFE, input).text()).doesNotContain("_fun", "branch");
    assertThat(converted(Conversions.export(ExportTarget.HORSAT), input).text())
        .matches("\\p{ASCII}*");
    converted(Conversions.PDA, input);
    converted(Conversions.CPDA, input);
    converted(Conversions.export(ExportTarget.HOG), input);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F 1. F n -> G (H n). G k -> k a. H n g -> K (_case 2 n c) g. K f g -> f (g c).",
        "S -> br (F 0) (F 1). F n -> G (H n (_case 2 n c)). G k -> br (k a) (G (U k)). "
            + "U k g -> k (T g). T g x -> g (g x). H n f g -> _case 2 n (f (g c)) d."
      })
  void aPartialCaseDoesNotLetARewritePadANumber(String text) {
    SchemeAnalysis output = (SchemeAnalysis) converted(Conversions.SAFE, TestSchemes.valid(text));

    assertThat(output.text()).doesNotContainPattern("\\b_fun");
    assertThat(output.typed().rules())
        .allMatch(rule -> output.typed().typeOf(rule).target().isGround());
  }

  @Test
  void aPartialCaseKeepsItsTreeInEveryConstruction() {
    int tried = 0;
    for (int seed = 0; tried < Integer.getInteger("hors.seeds", 12); seed++) {
      Scheme scheme = RandomSchemes.of(new Random(seed), 2 + seed % 2, false, true);
      String text = withPartialCases(scheme);
      if (!text.contains("_case")) {
        continue;
      }
      tried++;
      Analysis input = TestSchemes.valid(text + "Last k y -> k y.\n");
      TestSchemes.assertSameTree(TestSchemes.valid(TestSchemes.text(scheme)), input, text);
      List<ConversionResult> results = new ArrayList<>();
      Conversions.ALL.forEach(conversion -> results.add(conversion.apply(input)));
      results.add(Conversions.COMPACT_PDA.apply(input));
      results.add(Conversions.SAFE.apply(input, Set.of(ConversionOption.LOWEST_ORDER)));
      for (ConversionResult result : results) {
        if (result instanceof ConversionResult.Done done) {
          TestSchemes.assertSameTree(
              input, Analyzer.analyze(done.text(), done.format(), RequireLevel.TYPED), text);
          if (done.format() == FileFormat.HRS && !text.contains("_fun")) {
            assertThat(done.text()).as(text).doesNotContainPattern("\\b_fun");
          }
        }
      }
    }
  }

  /** Each {@code _case} gets its last branch through a call of {@code Last}. */
  private static String withPartialCases(Scheme scheme) {
    SchemePrinter printer =
        new SchemePrinter(DialectSpelling.HRS) {
          @Override
          public SchemePrinter term(Term term) {
            if (!(term instanceof Term.Case choice)) {
              return super.term(term);
            }
            int width = choice.branches().size();
            append("Last (_case " + width);
            choice.children().subList(0, width).forEach(part -> append(" ").atom(part));
            return append(") ").atom(choice.branches().get(width - 1));
          }
        };
    scheme.rules().forEach(rule -> printer.rule(rule).append("\n"));
    return printer.toString();
  }

  @Test
  void aNameWithASoftHyphenAndAPrimeIsWrittenWithoutQuotes() {
    Analysis input = TestSchemes.valid("S -> F\u00ADx' a\u00ADb'. F\u00ADx' y -> b y.");

    assertThat(converted(Conversions.PDA, input).text()).contains("emit a\u00ADb'.");
  }

  @Test
  void aRewriteKeepsTheQuotesOfHog() {
    Analysis input =
        TestSchemes.analyze(
            """
        terminals { "+" : o -> o -> o; "c" : o; }
        nonterminals { S : o; "H" : o -> o; "my f" : (o -> o) -> o; }
        rules { S = "H" "c"; "H" "x y" = "my f" ("+" "x y"); "my f" f = f ("H" "c"); }
        """,
            FileFormat.HOG);

    assertThat(converted(Conversions.SAFE, input).verdict()).isEqualTo(Verdict.SAFE);
    assertThat(converted(Conversions.export(ExportTarget.HRS), input).text()).contains("'+'");
    converted(Conversions.PDA, input);
  }

  private static Analysis converted(Conversion conversion, Analysis input) {
    ConversionResult.Done done = (ConversionResult.Done) conversion.apply(input);
    Analysis output = Analyzer.analyze(done.text(), done.format(), RequireLevel.TYPED);
    TestSchemes.assertSameTree(input, output, done.text());
    return output;
  }
}
