package hors.analysis.diagnostics;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.Verdict;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class SyntaxDiagnosticsTest {
  private static Analysis check(String text) {
    return assertDiagnostics(FileFormat.HRS, text);
  }

  @Test
  void readsTheWholeFormat() {
    Analysis analysis =
        check(
            """
            /* a /* nested */ comment */ // and one to the end
            %BEGING
            Σ → Ф' '[' 'a'.
            Ф' φ x = φ (_case 2 1 x (_dcons (a, o) (_fun y z -> true y z))).
            Ф' : (o -> o) -> o -> o.
            %ENDG
            %BEGINR true -> 2. %ENDR
            %BEGINA q0 '[' -> Q1. Q1 a -> . q0 true -> (1,q0) (2,Q1). %ENDA
              %BEGINATA q a -> true \\/ (1,q) /\\ (false \\/ (2,q)). %ENDATA
            //^^^^^^^^^ invalid-property: second automaton
            """);
    assertThat(analysis.verdict()).isEqualTo(Verdict.SAFE);
  }

  @Test
  void aMissingFullStopLeavesBothRulesWhole() {
    Analysis analysis =
        check(
            """
            S -> F c
            //     ^ syntax: a full stop is missing after `c`
            F x -> a (G x).
            G y -> b y
            //       ^ syntax
            """);
    List<Edit> fixes = analysis.diagnostics().stream().map(Diagnostic::fix).toList();
    assertThat(
            Analyzer.analyze(
                    Edit.applyAll(analysis.text(), fixes), FileFormat.HRS, RequireLevel.SAFE)
                .diagnostics())
        .isEmpty();
  }

  @Test
  void eachBrokenRuleGetsOneErrorInPlainWords() {
    check(
        """
        S -> br (A c) (br (B c) (br (C c) (br (D c) (br (E c) (F c))))).
        A x -> a (b x.
        //       ^ syntax: this `(` is never closed
        B x -> a b x).
        //          ^ syntax: this `)` closes nothing
        C x -> .
        //     ^ syntax: expected a term, but found `.`
        D X -> a.
        //^ syntax: expected a parameter in lower case or `->`, but found `X`
        E x -> a @ x.
        //       ^ syntax: the character `@` has no meaning here
        F x -> a _fun y -> y.
        //       ^^^^ syntax: needs parentheses
        """);
  }

  @Test
  void aBrokenRuleHidesNoOtherFault() {
    check(
        """
        S -> br (H a) (br (K a h) (Oops (.
        //                              ^ syntax
        H z -> F (g z).
        //        ^^^ not-incrementally-bound
        F f -> f (f (F h)).
        Oops -> h Missing.
        //        ^^^^^^^ undefined-nonterminal
          K x f -> g x (h (f x)).
        //^ not-homogeneous
        """);
  }

  @Test
  void aTypeThatOnlyABrokenRuleDecidesIsNotJudged() {
    check(
        """
        S -> F b b (.
        //         ^ syntax
        F unused f -> a (f c).
        """);
  }

  @Test
  void anUnclosedCommentIsOneFault() {
    check(
        """
        S -> F c.
           /* outer /* inner */
        // ^^ syntax: comments nest
        F x -> a x.
        """);
  }

  @Test
  void anUnreadableFirstRuleDoesNotMakeTheSecondTheStart() {
    check(
        """
          s -> F c.
        //^ syntax: capitalised
        F x -> a x.
        """);
  }

  @Test
  void sectionsMustMatch() {
    check(
        """
        S -> a.
          %ENDA
        //^^^^^ syntax: closes no section
          %BEGINA
        //^^^^^^^ syntax: never closed by `%ENDA`
        q a -> .
        """);
    check(
        """
        S -> a.
          %BEGINX
        //^^^^^^^ syntax: marks no section
        q a -> .
        %ENDA
        """);
  }

  @Test
  void propertyLinesAreChecked() {
    check(
        """
        S -> a.
        %BEGINATA
        q a -> maybe.
        //     ^^^^^ syntax: expected `true`, `false` or a move
        q a -> true
        //     ^^^^ syntax: full stop
        q b -> false.
        %ENDATA
        """);
  }

  @Test
  void namesAreDefinedOnce() {
    check(
        """
        S -> br (F c) (br (G c c) Gone).
        //                        ^^^^ undefined-nonterminal: `Gone` has no rule
        F x -> a x.
          F x -> b Gone.
        //^ duplicate-rule
        G x x -> x.
        //  ^ duplicate-parameter
        """);
  }

  @Test
  void anEmptyFileNeedsARule() {
    assertThat(Analyzer.analyze("/* */", FileFormat.HRS, RequireLevel.DEFAULT).diagnostics())
        .singleElement()
        .satisfies(diagnostic -> assertThat(diagnostic.message()).contains("at least one rule"));
  }

  @Test
  void undecodedBytesAreHarmlessOnlyInComments() {
    String stray = String.valueOf((char) 0xDCE9);
    check("S -> a. /* caf" + stray + " */");
    check("S -> caf" + stray + ".\n//      ^ encoding");
  }

  @Test
  void nestingHasALimit() {
    assertThat(check("S -> " + "a (".repeat(10_000) + "c" + ")".repeat(10_000) + ".").isValid())
        .isTrue();
    for (String level : List.of("(", "_fun x -> ")) {
      assertThat(
              Analyzer.analyze(
                      "S -> " + level.repeat(200_000) + "c.", FileFormat.HRS, RequireLevel.DEFAULT)
                  .diagnostics())
          .singleElement()
          .satisfies(
              diagnostic -> {
                assertThat(diagnostic.code()).isEqualTo(Code.LIMIT);
                assertThat(diagnostic.span().start()).isEqualTo(5 + 10_000 * level.length());
              });
    }
  }

  @Test
  void numbersHaveALimit() {
    check(
        """
        S -> _case 1 99999999999999999999 a.
        //           ^^^^^^^^^^^^^^^^^^^^ limit
        """);
  }
}
