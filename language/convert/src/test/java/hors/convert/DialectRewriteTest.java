package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.convert.result.ConversionResult;
import hors.syntax.text.FileFormat;
import org.junit.jupiter.api.Test;

/** The safe rewrite in the formats of HOG and InfSat. */
class DialectRewriteTest {
  @Test
  void hogRewriteDeclaresWhatItChangesAndAdds() {
    String text =
        """
        terminals { g : o -> o -> o; h : o -> o; a : o; }
        nonterminals {
          S : o; // the start
          H : o -> o;
          F : (o -> o) -> o;
        }
        rules {
          S = H a;
          H z = F (g z);
          F f = f (F h);
        }
        """;
    assertThat(rewriteHog(text))
        .isEqualTo(
            """
            terminals { g : o -> o -> o; h : o -> o; a : o; }
            nonterminals {
              S : o; // the start
              S_a : o -> o;
              H : (o -> o) -> o;
              F : (o -> o) -> o;
              Dummy : o;
            }
            rules {
              S = H S_a;
              S_a d = a;
              H z = F (g (z Dummy));
              F f = f (F h);
              Dummy = Dummy;
            }
            """);
  }

  @Test
  void hogRewriteCommentsOutADeadRuleLineByLine() {
    String text =
        """
        nonterminals { S : o; F : (o -> o) -> o -> o; }
        rules { S = a; F f x = f
          (F (F f) (F (g x) x)); }
        """;
    assertThat(rewriteHog(text))
        .isEqualTo(
            """
            nonterminals { S : o; // F : (o -> o) -> o -> o;
             }
            rules { S = a; // F f x = f
              // (F (F f) (F (g x) x));
             }
            """);
  }

  @Test
  void infsatRewriteKeepsTheTerminalsAndHidesNoneOfThem() {
    String terminals = "End.\nTerminals.\nd -> 0 $. (* counted *)\nEnd.\n";
    Analysis input =
        Analyzer.analyze(
            "Grammar.\nS -> b d (H e).\nH z -> F (b z).\nF f -> f (F a).\n" + terminals,
            FileFormat.INFSAT,
            RequireLevel.TYPED);
    assertThat(((ConversionResult.Done) Conversions.SAFE.apply(input)).text())
        .startsWith("Grammar.\nS -> b d (H S_e).\nS_e d2 -> e.\n")
        .endsWith(terminals);
  }

  @Test
  void infsatRewriteMakesNoSectionMarkByAccident() {
    Analysis input =
        Analyzer.analyze(
            "Grammar. S -> F End a. F x f -> f x. End -> e. End.",
            FileFormat.INFSAT,
            RequireLevel.TYPED);
    assertThat(((ConversionResult.Done) Conversions.SAFE.apply(input)).text())
        .isEqualTo("Grammar. S -> F a End . F f x -> f x. End -> e. End.");
  }

  private static String rewriteHog(String text) {
    Analysis input = Analyzer.analyze(text, FileFormat.HOG, RequireLevel.TYPED);
    return ((ConversionResult.Done) Conversions.SAFE.apply(input)).text();
  }
}
