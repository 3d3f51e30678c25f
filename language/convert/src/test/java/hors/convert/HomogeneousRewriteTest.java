package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.testing.TestSchemes;
import hors.convert.testing.RewriteAssertions;
import hors.syntax.text.FileFormat;
import org.junit.jupiter.api.Test;

class HomogeneousRewriteTest {
  private static String rewrite(String text, FileFormat format) {
    return RewriteAssertions.assertBecomesHomogeneous(TestSchemes.analyze(text, format))
        .output()
        .text();
  }

  @Test
  void onlyTheCapturedVariableIsRaised() {
    String text =
        """
        S   = F c. // start
        F x = G (K x).
        K x f = f x. /* low first */
        G k   = k  a.
        """;
    assertThat(rewrite(text.replace("\n", "\r\n"), FileFormat.HRS))
        .isEqualTo(
            """
            S   = F c. // start
            F x = G (F_K (Raise1 x)).
            F_K x k -> K k (x Dummy).
            Raise1 x d -> x.
            K f x = f x. /* low first */
            G k   = k  a.
            Dummy -> Dummy.
            """
                .replace("\n", "\r\n"));
  }

  @Test
  void deadRuleThatBreaksTheOperandRuleStays() {
    String text = "S -> K c a. K x f -> f x. Dead x -> G (K x). G k -> k a.";
    assertThat(rewrite(text, FileFormat.HRS)).contains("Dead x -> G (Dead_K (Raise1 x)).");
  }

  @Test
  void declarationsFollowTheirRules() {
    String text = "K : o -> (o -> o) -> o. S -> F c. F x -> G (K x). K x f -> x. G k -> k a.";
    assertThat(rewrite(text, FileFormat.HRS)).startsWith("K : (o -> o) -> o -> o.");
  }

  @Test
  void infsatFileStaysOneAndNoParameterHidesATerminal() {
    String text =
        """
        Grammar.
        S -> F d.
        F z -> G (K z).
        K z f -> f z.
        G g -> g x.
        End.
        Terminals.
        d -> 0.
        x -> 1 $.
        End.
        """;
    assertThat(rewrite(text, FileFormat.INFSAT)).contains("Raise1 x2 d2 -> x2.", "x -> 1 $.");
  }

  @Test
  void hogFileDeclaresTheNewRules() {
    String text =
        """
        terminals { a : o -> o; c : o; }
        nonterminals { S : o; F : o -> o; K : o -> (o -> o) -> o; G : ((o -> o) -> o) -> o; }
        rules { S = F c; F x = G (K x); K x f = f x; G k = k a; }
        """;
    assertThat(rewrite(text, FileFormat.HOG)).contains("Raise1 : o -> o -> o;", "Raise1 x d = x;");
  }
}
