package hors.convert;

import static hors.convert.result.ConversionOption.KEEP_ORDER;
import static hors.convert.result.ConversionOption.LOWEST_ORDER;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.TestSchemes;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.testing.RewriteAssertions;
import hors.syntax.text.FileFormat;
import org.junit.jupiter.api.Test;

/** How specialised rules stand in the user's text. */
class SpecialisedRewriteTest {
  private static final String PAPER = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";

  private static ConversionResult.Done rewrite(
      String text, FileFormat format, ConversionOption... options) {
    SchemeAnalysis input = TestSchemes.analyze(text, format);
    ConversionResult result = Conversions.SAFE.apply(input, options);
    RewriteAssertions.assertSound(input, result);
    return (ConversionResult.Done) result;
  }

  private static ConversionResult.Done rewrite(String text, ConversionOption... options) {
    return rewrite(text, FileFormat.HRS, options);
  }

  @Test
  void onlyWhatTheCycleNeedsIsSpecialised() {
    String others =
        """
        // These take closures too, but are not in the way.
        Twice f x  =  f (f x).
        Pick n -> _case 2 n (Twice b c) (_case 2 0 c d).
        Dead -> Twice a c.
        %ENDG
        %BEGINA
        q a -> q.
        %ENDA
        """;
    String cyclic =
        """
        %BEGING
        S -> br (H c) (Pick 1).
        H z -> F (g z) H. /* the closure */
        F f /* swaps */ h ->
            br (h (f c))
               (F h f).
        """;
    assertThat(rewrite(cyclic + others).text())
        .isEqualTo(
            """
            %BEGING
            S -> br (H c) (Pick 1).
            H z -> F_g_H z. /* the closure */
            /* swaps */
            F_g_H z ->
                br (H (g z c))
                   (F_H_g z).
            F_H_g z ->
                br (g z (H c))
                   (F_g_H z).
            """
                + others);
  }

  @Test
  void theLowestOrderOfThePapersExampleIsOne() {
    ConversionResult.Done done = rewrite(PAPER, LOWEST_ORDER);
    assertThat(done.text())
        .isEqualTo("S -> H a.\nH z -> F_g z.\nF_g z -> g z (g z F_h).\nF_h -> h (h F_h).\n");
    assertThat(done.notes()).containsExactly("specialising lowered the order from 2 to 1");
    var pda = (ConversionResult.Done) Conversions.PDA.apply(TestSchemes.valid(PAPER), LOWEST_ORDER);
    assertThat(pda.order()).isEqualTo(1);
    assertThat(pda.notes())
        .containsExactly("the scheme was repaired, which lowered the order from 2 to 1");
  }

  @Test
  void aSafeSchemeChangesOnlyIfItsOrderFalls() {
    assertThat(rewrite("S -> F a. F f -> f c.", LOWEST_ORDER).order()).isZero();
    String growing = "S -> F a. F f -> br (f c) (F (T f)). T f x -> f (f x).";
    assertThat(rewrite(growing, LOWEST_ORDER).text()).isEqualTo(growing);
  }

  @Test
  void keepingTheOrderSpecialisesWherePaddingWouldRaiseIt() {
    String rising = "S -> K H. K k -> k a. H z -> F (g z). F f -> f (f (F h)).";
    assertThat(rewrite(rising).order()).isEqualTo(3);
    assertThat(rewrite(rising, KEEP_ORDER).text()).contains("K k -> k a.", "F_g z");
  }

  @Test
  void aCaseThatFoundAWrittenNumberStillDoes() {
    assertThat(
            rewrite("S -> F a 0. F f n -> G (K n). K n g -> _case 2 n (g c) c. G h -> h a.").text())
        .isEqualTo("S -> F a 0. F f n -> G_K n. K n g -> _case 2 n (g c) c. G_K n -> K n a.");
  }

  @Test
  void aDeadRuleStaysUnlessItHoldsTheOrderUp() {
    ConversionResult.Done done = rewrite(PAPER + "Low x -> H x.\nHigh -> F h.\n", LOWEST_ORDER);
    assertThat(done.text()).endsWith("Low x -> H x.\n/* High -> F h. */\n");
    assertThat(done.notes()).contains("rules that nothing calls now are commented out: High");
  }

  @Test
  void theDeclarationOfARuleThatIsGoneGoesToo() {
    assertThat(rewrite("H : o -> o.\nF : (o -> o) -> o.\n" + PAPER, LOWEST_ORDER).text())
        .startsWith("H : o -> o.\n/* F : (o -> o) -> o. */\nS -> H a.");
  }

  @Test
  void hogsCopiesAreDeclared() {
    String text =
        """
        name { "Copies" }
        validator { none }
        terminals { g:o->o->o; h:o->o; a:o; }
        nonterminals {
          S:o;
          H:o->o;
          F:(o->o)->o;
          F_h:o;
        }
        rules {
          S = H a;
          H z = F (g z);
          F f = f (F h);
        }
        """;
    assertThat(rewrite(text, FileFormat.HOG, LOWEST_ORDER).text())
        .contains("F_g : o -> o;", "F_h2 : o;", "F_g z = g z F_h2;");
  }

  @Test
  void infsatsFunctionsBecomeRules() {
    String text = "Grammar.\nS -> H e.\nH z -> F (fun y -> b z y).\nF f -> f (F a).\nEnd.\n";
    assertThat(rewrite(text, FileFormat.INFSAT, LOWEST_ORDER).text())
        .isEqualTo(
            "Grammar.\nS -> H e.\nH z -> F_fun z.\nH_fun z y -> b z y.\nF_fun z -> H_fun z F_a.\nF_a -> a F_a.\nEnd.\n");
  }
}
