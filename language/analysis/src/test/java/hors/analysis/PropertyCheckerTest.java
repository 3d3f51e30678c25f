package hors.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.testing.AnnotatedSnippets;
import hors.analysis.testing.TestSchemes;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.FileFormat;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertyCheckerTest {
  private static final String RULES = "S -> f (a c) S.\n";

  private static void check(String property) {
    AnnotatedSnippets.assertDiagnostics(FileFormat.HRS, RULES + property);
  }

  private static String answer(String text) {
    return new PropertyCheck(TestSchemes.valid(text))
        .decideAll(Duration.ofMinutes(1))
        .result()
        .id();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      satisfied   | %BEGINA q f -> p q. p a -> p. p c -> . %ENDA
      violated    | %BEGINA q f -> p q. p a -> p. %ENDA
      violated    | %BEGINA p a -> p. q f -> p q. p c -> . %ENDA
      satisfied   | %BEGINA q f -> top q. %ENDA
      satisfied   | %BEGINA q f -> (1,top) (2,q). %ENDA
      satisfied   | %BEGINA q f -> (2,q). %ENDA
      violated    | %BEGINA q f -> (2,q) (1,q). %ENDA
      violated    | %BEGINA top a -> top. %ENDA
      satisfied   | %BEGINA q f -> top q. q f -> top q. %ENDA
      violated    | %BEGINATA q f -> (1,top). %ENDATA
      satisfied   | %BEGINATA q f -> (1,p) \\/ (2,q). %ENDATA
      satisfied   | %BEGINATA q f -> false /\\ false \\/ true. %ENDATA
      violated    | %BEGINATA q f -> false /\\ (false \\/ true). %ENDATA
      satisfied   | %BEGINR f -> 2. %ENDR %BEGINA %ENDA %BEGINATA q f -> true. %ENDATA
      no-property | %BEGINR f -> 2. %ENDR
      invalid     | %BEGINA %ENDA
      invalid     | %BEGINATA q f -> true. q f -> false. %ENDATA
      """)
  void eachFormOfSectionHasItsMeaning(String expected, String property) {
    assertThat(answer(RULES + property)).isEqualTo(expected);
  }

  @Test
  void whatHasNoAgreedMeaningIsReportedAtItsPlace() {
    check(
        """
        %BEGINATA
          q f -> (1,q) /\\ (3,q).
        //                 ^ invalid-property: `f` has arity 2, so it has no child 3
          q a -> (0,q).
        //        ^ invalid-property: count from 1
          q c -> true.
          q c -> false.
        //^^^^^^^^^^^^^ invalid-property: another transition for `c`
        %ENDATA
          %BEGINA q c -> . %ENDA
        //^^^^^^^ invalid-property: second automaton
        """);
  }

  @Test
  void aBadPropertyLeavesTheSchemeValidAndIsAnErrorOnlyWhenItIsDecided() {
    SchemeAnalysis scheme = TestSchemes.valid(RULES + "%BEGINA q f -> (99999999999,q). %ENDA");
    assertThat(scheme.diagnostics()).map(Diagnostic::severity).containsExactly(Severity.INFO);
    assertThat(new PropertyCheck(scheme).decideAll(Duration.ofMinutes(1)).diagnostics())
        .map(Diagnostic::severity)
        .containsExactly(Severity.ERROR);
  }

  @Test
  void aTerminalThatIsNeverAppliedMayHaveMoves() {
    assertThat(answer("S -> F b. F x -> c. %BEGINA q c -> . q b -> (1,q) (2,q). %ENDA"))
        .isEqualTo("satisfied");
  }

  @Test
  void unreachedStatesAndUnusedTerminalsAreReportedOnce() {
    check(
        """
        %BEGINA
          q f -> q q.
          q g -> q.
        //  ^ unused-transition: no rule uses `g`
          p g -> q.
        //^ unreachable-state: from the initial state `q`
          p a -> p.
        %ENDA
        """);
  }
}
