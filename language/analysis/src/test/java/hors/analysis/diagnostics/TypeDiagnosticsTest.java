package hors.analysis.diagnostics;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.TypedScheme;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypeDiagnosticsTest {
  private static SchemeAnalysis check(String text) {
    return (SchemeAnalysis) assertDiagnostics(FileFormat.HRS, text);
  }

  private static List<String> otherPlaces(Analysis analysis) {
    return analysis.diagnostics().get(0).related().stream()
        .map(related -> related.span().in(analysis.text()))
        .toList();
  }

  @Test
  void aWrongCallIsMarkedAtTheCallAndShowsTheDefinition() {
    Analysis analysis =
        check(
            """
            S -> F 0.
            //     ^ type-mismatch: `0` has type `#1`, but `F` takes `o -> o` here
            F f -> a (f (f c)).
            """);
    assertThat(otherPlaces(analysis)).contains("f c");
  }

  @Test
  void aTerminalHasOneArity() {
    Analysis analysis =
        check(
            """
            S -> br (a c)
                    (a c c).
            //           ^ type-mismatch: `a` is given too many arguments
            """);
    assertThat(otherPlaces(analysis)).containsExactly("br (a c)\n        (a c c)");
  }

  @Test
  void theOneUseThatDisagreesWithAllOthersIsTheFault() {
    check(
        """
        S -> br A (br B C).
        A -> b (a c c).
        //          ^ type-mismatch
        B -> b (a c).
        C -> b (a c).
        """);
  }

  @Test
  void separateFaultsAreAllReported() {
    check(
        """
        S -> br A B.
        A -> F c c.
        //       ^ type-mismatch
        B -> b (F 1).
        //        ^ type-mismatch
        F x -> _case 1 0 x.
        """);
  }

  @Test
  void aTerminalTakesOnlyTrees() {
    check(
        """
        S -> a F.
        //     ^ type-mismatch: a terminal takes only trees
        F x -> x.
        """);
    check(
        """
        S -> F a.
        //     ^ type-mismatch: terminal
        F f -> f F2.
        F2 x -> x.
        """);
  }

  @Test
  void numbersPairsAndFunctionsDoNotMix() {
    check(
        """
        S -> br A (br B C).
        A -> 0 c.
        //     ^ type-mismatch
        B -> _case 1 (c, c) c.
        //           ^^^^^^ type-mismatch: needs a number
        C -> _dcons 1 br.
        //          ^ type-mismatch: needs a pair
        """);
  }

  @Test
  void caseCountsItsBranches() {
    check(
        """
        S -> _case 3 0 a b.
        //   ^^^^^^^^^^^^^ type-mismatch: then 3 branches, but has 2
        """);
    check(
        """
        S -> _case 2 0 a b c.
        //   ^^^^^^^ type-mismatch: then 2 branches, but has 3
        """);
  }

  @Test
  void aNumberIsAsWideAsAnyUseNeeds() {
    TypedScheme typed = check("S -> br (F 0) (F 4). F n -> _case 2 n a b.").typed();
    assertThat(typed.typeOf(typed.rule("F"))).hasToString("#5 -> o");
  }

  @Test
  void aDeclaredWidthIsExact() {
    Analysis analysis =
        check(
            """
            F : #2 -> o.
            S -> F 2.
            //     ^ type-mismatch: has type `#3`
            F n -> _case 2 n a b.
            """);
    assertThat(otherPlaces(analysis)).contains("F");
  }

  @Test
  void propertySectionsGiveArities() {
    check(
        """
        S -> a c.
        //   ^^^ type-mismatch
        %BEGINR a -> 2. %ENDR
        """);
    check("S -> a c. %BEGINA q a -> (1,q) (1,r) (1,s). %ENDA");
  }

  @Test
  void theStartSymbolIsATree() {
    check(
        """
          S x -> a x.
        //^ type-mismatch: start symbol
        """);
  }

  @Test
  void selfApplicationIsAnInfiniteType() {
    check(
        """
        S -> br (F c) (G c c).
        F x -> x x.
        //       ^ infinite-type
        G x -> G.
        //     ^ infinite-type
        """);
  }

  @Test
  void exponentialTypesAreSharedAndShortened() {
    StringBuilder text = new StringBuilder("F0 -> c.\n");
    for (int i = 0; i < 60; i++) {
      text.append("F%d f -> f F%d F%d.\n".formatted(i + 1, i, i));
    }
    TypedScheme typed =
        ((SchemeAnalysis) Analyzer.analyze(text.toString(), FileFormat.HRS, RequireLevel.SAFE))
            .typed();
    assertThat(typed.order()).isEqualTo(120);
    assertThat(typed.typeOf(typed.rule("F60")).toString()).hasSizeLessThan(130).endsWith("…");
  }
}
