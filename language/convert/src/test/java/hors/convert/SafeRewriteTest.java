package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.testing.PlainTerms;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.FileFormat;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SafeRewriteTest {
  private static final String PAPER = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";

  private static ConversionResult convert(String text, boolean keepOrder) {
    return Conversions.SAFE.apply(
        Analyzer.analyze(text, FileFormat.HRS, RequireLevel.TYPED),
        keepOrder ? Set.of(ConversionOption.KEEP_ORDER) : Set.of());
  }

  private static ConversionResult.Done done(String text) {
    return (ConversionResult.Done) convert(text, false);
  }

  @Test
  void sortsArgumentsAndLeavesTheRestAlone() {
    assertThat(
            done("""
                /* head */
                F : o -> (o -> o) -> #2 -> o.
                S  =  br (F c a 0)   ((G) c).  // start
                F x /* tree */ f n → _case 2 n
                    (f x)   /* zero */
                    (F (f  x) f 1).
                G y ->   b y.
                """)
                .text())
        .isEqualTo(
            """
            /* head */
            F : (o -> o) -> #2 -> o -> o.
            S  =  br (F a 0 c)   ((G) c).  // start
            /* tree */
            F f n x → _case 2 n
                (f x)   /* zero */
                (F f 1 (f  x)).
            G y ->   b y.
            """);
  }

  @Test
  void aPartialApplicationThatIsNoPrefixGetsAHelper() {
    assertThat(done("  S -> B (W c). // here\r\n  B u -> u a.\r\n  W x f -> f x.\r\n").text())
        .isEqualTo(
            "  S -> B S_W. // here\r\n  S_W k -> W k c.\r\n  B u -> u a.\r\n  W f x -> f x.\r\n");
  }

  @Test
  void repairsThePapersExampleAtItsOrder() {
    ConversionResult.Done done = (ConversionResult.Done) convert(PAPER, true);
    assertThat(done.text())
        .isEqualTo(
            """
            S -> H S_a.
            S_a d -> a.
            H z -> F (g (z Dummy)).
            F f -> f (f (F h)).
            Dummy -> Dummy.
            """);
    assertThat(done.order()).isEqualTo(2);
    assertThat(done.notes()).isEmpty();
  }

  @Test
  void saysWhenTheOrderRisesAndCanRefuseThat() {
    String rising =
        """
      S -> K H.
      K k -> br (k a) (K (U k)).
      U k x -> k (k x).
      H z -> F (g z).
      F f -> br (f e) (F (T f)).
      T f x -> f (f x).
      """;
    assertThat(done(rising).notes()).containsExactly("the repair raised the order from 2 to 3");
    assertThat(((ConversionResult.Refused) convert(rising, true)).reason()).contains("from 2 to 3");
  }

  @Test
  void aNumberTakesItsDummyFirst() {
    assertThat(
            done("S -> H N. N -> 0. H n -> G (K n). K n f -> _case 1 n (f c). G k -> k a.").text())
        .contains("S_N d -> N.", "G (K (n Dummy1))");
  }

  @Test
  void aPairIsSwappedWhereItCanStayAPair() {
    assertThat(done("S -> F (c, a). F p -> _dcons p G. G x f -> f x.").text())
        .isEqualTo("S -> F (a, c). F p -> _dcons p G. G f x -> f x.");
  }

  @Test
  void aPairIsEncodedWhereItCannot() {
    assertThat(done("S -> _dcons (P c) g. P x -> (x, x).").text())
        .isEqualTo("S -> P g c. P k x -> k x x.");
  }

  @Test
  void copiesARuleThatTwoSitesUseAtDifferentLevels() {
    String cyclic = "S -> H a.\nH z -> Ap (g z) (Ap H c).\nAp f x -> f x.\n";
    assertThat(done(cyclic).text()).contains("Ap_copy f x -> f");
  }

  @Test
  void showsTheCycleThatBlocksARepair() {
    ConversionResult.Refused refused =
        (ConversionResult.Refused)
            convert("S -> H c.\nH z -> F (g z) z.\nF f x -> br (f x) (F (F f) (H x)).", false);
    assertThat(new PlainTerms().describe(refused))
        .contains("does not show that none exists", "to-cpda");
    assertThat(refused.places())
        .map(RelatedPlace::message)
        .containsExactly(
            "cycle 1/4: `z` in `H` must be at least as high as `f` in `F`, since `g z` is passed there and contains `z`",
            "cycle 2/4: `f` in `F` must be higher than its own first argument",
            "cycle 3/4: the first argument of `f` in `F` must be at least as high as `x` in `F`, since `F f` passes it on there",
            "cycle 4/4: `x` in `F` must be at least as high as `z` in `H`, since `x` is passed there");
  }

  @Test
  void commentsOutOnlyTheDeadRulesThatCannotBeMadeSafe() {
    ConversionResult.Done done =
        done(
            """
            S -> F a.
            F f -> f c.
            Own z -> F (g z).
            Lost z -> br (Lost2 z) // */
              (F (Lost2)).
            Lost2 : o -> o.
            Lost2 z -> Loop (g z).
            Loop f -> f (Loop Lost2).
            """);
    assertThat(done.text())
        .isEqualTo(
            """
            S -> F a.
            F f -> f c.
            Own z -> F (g (z Dummy)).
            Dummy -> Dummy.
            /* Lost z -> br (Lost2 z) // * /
              (F (Lost2)). */
            /* Lost2 : o -> o. */
            /* Lost2 z -> Loop (g z). */
            /* Loop f -> f (Loop Lost2). */
            """);
    assertThat(done.notes()).singleElement().asString().endsWith("Lost, Lost2, Loop");
  }

  @Test
  void pinsATypeThatOnlyADroppedRuleDecided() {
    String text = "S -> F a b.\nF u f -> f (F u f).\nDead z -> F (G z) Dead.\nG z y -> g z y.\n";
    assertThat(done(text).text()).contains("PinF -> F Dummy1 Dummy1.").doesNotContain(":");
  }
}
