package hors.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.testing.AnnotatedSnippets;
import hors.syntax.text.FileFormat;
import org.junit.jupiter.api.Test;

class InfsatAnalysisTest {
  @Test
  void readsCommentsFunctionsAndMarks() {
    Analysis analysis =
        check(
            """
            (* a (* nested *) comment *)
            Grammar.
            S -> Twice (fun x -> all x x x) (b e leaf).
            Twice f x -> f (f x).
            End.
            Terminals.
            all -> 3 * $.
            leaf -> 0 +.
            End.
            """);
    assertThat(analysis.verdict()).isEqualTo(Verdict.SAFE);
    assertThat(analysis.order()).hasValue(2);
  }

  @Test
  void fourTerminalsHaveTheirAritiesUntold() {
    check(
        """
        Grammar.
        S -> t (a F) (b G e).
        F -> a e e.
        (*       ^ type-mismatch: `a` is given too many arguments *)
        G -> c e e.
        (*       ^ type-mismatch: `c` is given too many arguments *)
        End.
        Terminals. c -> 1. End.
        """);
  }

  @Test
  void aLineOfTheFileOverridesABuiltInArity() {
    assertThat(check("Grammar. S -> a. End. Terminals. a -> 0. End.").isValid()).isTrue();
  }

  @Test
  void violationsAreMarkedAsInAnyScheme() {
    check(
        """
        Grammar.
        S -> H e.
        H z -> F (b z).
        (*        ^^^ not-incrementally-bound: `b z` has order 1 *)
        F f -> f (f (F a)).
        End.
        """);
    assertThat(check("(* hors-require: safe *) Grammar. S -> e. End."))
        .extracting(analysis -> ((SchemeAnalysis) analysis).require())
        .isEqualTo(RequireLevel.SAFE);
  }

  @Test
  void eachSlipInARuleHasOneMessage() {
    check(
        """
        Grammar.
        S -> b (b F G) (b (b H I) (b J K)).
        F -> a e
        (*     ^ syntax: a full stop is missing after `e` *)
        G -> a fun x -> x.
        (*     ^^^ syntax: needs parentheses *)
        H -> a x'.
        (*      ^ syntax: the character `'` has no meaning here *)
        I -> a /.
        (*     ^ syntax: a comment is written `(* … *)` *)
        J -> a 1.
        (*     ^ syntax: expected an argument or the end of the term, but found `1` *)
        K -> (fun -> e).
        (*        ^^ syntax: a parameter in lower case *)
        End.
        """);
  }

  @Test
  void eachSlipAmongTheTerminalsHasOneMessage() {
    check(
        """
        Grammar. S -> e. End.
        Terminals.
          f -> 2 $ *.
        (*         ^ syntax: expected a full stop *)
          g -> $.
        (*     ^ syntax: expected an arity *)
          h -> 1
        (*     ^ syntax: a full stop is missing *)
          K -> 0.
        (*^ syntax: a terminal in lower case *)
        End.
        """);
  }

  @Test
  void sectionsMustBeOpenedAndClosed() {
    check("  S -> e.\n(*^ syntax: starts with `Grammar.` *)\nEnd.");
    check("  Grammar.\n(*^^^^^^^^ syntax: never closed by `End.` *)\nS -> e.");
    check("Grammar. S -> e.\n  Terminals. End.\n(*^^^^^^^^^^ syntax: expected `End.` *)");
    check("Grammar. S -> e. End.\n  f -> 1. g -> 2.\n(*^ syntax: outside every section *)");
    check("Grammar. S -> e. End.\n  End.\n(*^^^^ syntax: closes no section *)");
  }

  private static Analysis check(String text) {
    return AnnotatedSnippets.assertDiagnostics(FileFormat.INFSAT, text);
  }
}
