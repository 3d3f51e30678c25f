package hors.analysis.diagnostics;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.Verdict;
import hors.syntax.text.FileFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafetyDiagnosticsTest {
  private static final String ALL_KINDS =
      """
      S -> br (H a) (K a h).
      H z -> F (g z).
      F f -> f (f (F h)).
      K x f -> f x.
      Dead z -> F (g z).
      """;

  private static Analysis check(String text) {
    return assertDiagnostics(FileFormat.HRS, text);
  }

  private static List<String> related(Analysis analysis) {
    return analysis.diagnostics().get(0).related().stream()
        .map(place -> analysis.lines().column(place.span().start()) + 1 + " " + place.message())
        .toList();
  }

  @Test
  void thePapersExampleIsNotIncrementallyBound() {
    Analysis analysis =
        check(
            """
            S -> H a.
            H z -> F (g z).
            //        ^^^ not-incrementally-bound: `g z` has order 1 but contains `z`, which has order 0
            F f -> f (f (F h)).
            """);
    assertThat(analysis.verdict()).isEqualTo(Verdict.UNSAFE);
    assertThat(related(analysis)).containsExactly("3 z : o is bound here", "13 z is used here");
  }

  @Test
  void parametersOutOfOrderAreNamed() {
    Analysis analysis =
        check(
            """
            S -> F c a.
              F x f -> f x.
            //^ not-homogeneous: `x` has order 0 but comes before `f`, which has order 1
            """);
    assertThat(analysis.verdict()).isEqualTo(Verdict.INCREMENTALLY_BOUND);
    assertThat(related(analysis))
        .containsExactly("5 x : o has order 0", "7 f : o -> o has order 1");
  }

  @Test
  void theFaultMayLieInsideAParameterOrInOneLeftOff() {
    check(
        """
        S -> F G.
          F k -> k c a.
        //^ not-homogeneous: `k` has type `o -> (o -> o) -> o`
          G x -> H.
        //^ not-homogeneous: its unwritten argument 2
        H f -> f c.
        """);
  }

  @Test
  void funsAndPairsAreOperands() {
    check(
        """
        S -> H a.
        H z -> br (F (_fun y -> g y z))
        //            ^^^^^^^^^^^^^^^ not-incrementally-bound
                  (P (z, z)).
        //           ^^^^^^ not-incrementally-bound
        F f -> f (F (_fun y -> F (g y))).
        //                        ^^^ not-incrementally-bound
        P p -> _dcons p g.
        """);
  }

  @Test
  void headsAreNoOperands() {
    check("S -> F c. F x -> _case 1 (N x) ((g x) x). N x -> 0.");
  }

  @Test
  void aDeadRuleLeavesTheSchemeIncrementallyBound() {
    Analysis analysis =
        check(
            """
            S -> F h.
            //     ^ suspicious-name
            F f -> f (f (F h)).
              H z -> F (g z).
            //^^^^^^^^^^^^^^^ dead-rule: never reaches `H`
            //          ^^^ not-incrementally-bound
            """);
    assertThat(analysis.verdict()).isEqualTo(Verdict.INCREMENTALLY_BOUND);
  }

  @ParameterizedTest
  @CsvSource({
    "TYPED, INFO INFO HINT INFO",
    "INCREMENTALLY_BOUND, ERROR WARNING HINT WARNING",
    "SAFE, ERROR ERROR HINT ERROR"
  })
  void requireSetsTheSeverities(RequireLevel require, String severities) {
    assertThat(severities(ALL_KINDS, require)).isEqualTo(severities);
    String comment = "/* hors-require: " + require.id() + " */\n";
    for (RequireLevel setting : RequireLevel.values()) {
      assertThat(severities(comment + ALL_KINDS, setting)).isEqualTo(severities);
    }
  }

  @Test
  void anUnknownRequirementIsAnErrorButProseIsNot() {
    check(
        """
        S -> a. /* hors-require: nice */
        //         ^^^^^^^^^^^^^^^^^^ syntax
        """);
    check("S -> 'hors-require: nice'. /* no need for hors-require: here */");
  }

  private static String severities(String text, RequireLevel require) {
    return Analyzer.analyze(text, FileFormat.HRS, require).diagnostics().stream()
        .map(diagnostic -> diagnostic.severity().name())
        .collect(Collectors.joining(" "));
  }
}
