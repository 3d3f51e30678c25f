package hors.analysis.diagnostics;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static hors.analysis.testing.OfferedFixes.analyze;
import static hors.analysis.testing.OfferedFixes.applied;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.testing.TestSchemes;
import hors.syntax.text.FileFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedNotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '@',
      value = {
        "S -> F (λx. g x). F f -> f c. # S -> F (_fun x -> g x). F f -> f c. # `λx.` is lambda notation; write `_fun x ->`",
        "S -> F c. F -> λx. G x. G y -> y. # S -> F c. F -> _fun x -> G x. G y -> y. # lambda",
        "S -> (λx.λy. g x y) c d. # S -> (_fun x -> _fun y -> g x y) c d. # lambda",
        "S -> (λ x y. g x y) c d. # S -> (_fun x y -> g x y) c d. # lambda",
        "S -> F λx. g x. F f -> f c. # S -> F (_fun x -> g x). F f -> f c. # lambda",
        "S -> (\\x -> g x) c. # S -> (_fun x -> g x) c. # lambda",
        "S -> (\\lambda x. g x) c. # S -> (_fun x -> g x) c. # lambda",
        "S -> (fun x -> g x) c. # S -> (_fun x -> g x) c. # lambda",
        "S -> (_fun x. g x) c. # S -> (_fun x -> g x) c. # lambda",
        "S -> ‘[’ c. # S -> '[' c. # typographic quotes",
        "S -> “+” \"-\". # S -> '+' '-'. # typographic quotes",
        "S -> f’ c. # S -> f' c. # typographic prime",
        "S -> g c; # S -> g c. # not how a rule ends",
        "S -> g （h c）. # S -> g (h c). # wide form",
        "S -> g \u200Ec. # S -> g c. # U+200E is an invisible character; remove it",
        "S -> g (* so *) c. # S -> g /* so */ c. # comment",
        "S \\to \\varphi\\,x_{1} \\mathtt{c} # S \\to φ x_1 c. # `\\varphi` is LaTeX; write `φ`",
        "S -> a c. %BEGINATA q a -> (1,q)&&⊤. %ENDATA # S -> a c. %BEGINATA q a -> (1,q) /\\  true . %ENDATA # sign of logic",
        "Grammar. S → (λx. a x) e. End. # Grammar. S -> (fun x -> a x) e. End. # arrow",
        "Grammar. S = (_fun x -> a x) e. End. # Grammar. S -> (fun x -> a x) e. End. # arrow",
        "rules { S → a “+”; } # rules { S = a \"+\"; } # arrow",
        "%BEGINPDA order 1. start q z. q z -> emit ‘+’. %ENDPDA # %BEGINPDA order 1. start q z. q z -> emit '+'. %ENDPDA # quotes"
      })
  void isNamedOnceAndRespelt(String pasted, String respelt, String message) {
    assertThat(analyze(pasted).diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains(message));
    assertThat(applied(pasted, "Respell the notation here")).isEqualTo(respelt);
    assertThat(analyze(respelt).errors()).isEmpty();
  }

  @Test
  void oneFixRespellsAWholeFileAndEndsItsRules() {
    String pasted =
        """
        S → F (λx. g x)
        F φ → br (φ ‘c’) (G φ),
        G φ → F (λy. φ (φ y))
        H → c
        """;

    assertThat(applied(pasted, "Respell the notation in the whole file"))
        .isEqualTo(
            """
        S → F (_fun x -> g x).
        F φ → br (φ 'c') (G φ).
        G φ → F (_fun y -> φ (φ y)).
        H → c.
        """);
  }

  @Test
  void oneFixRespellsAnAlignmentOfLatex() {
    String pasted =
        """
        S &\\to& F\\,a \\\\
        F\\,\\varphi &\\to& \\varphi\\,(F\\,\\varphi)
        """;

    Analysis fixed = analyze(applied(pasted, "Respell"));

    TestSchemes.assertSameTree(analyze("S -> a S."), fixed, fixed.text());
  }

  @Test
  void aFunctionMayGoOnOnTheNextLine() {
    assertThat(applied("S -> F a c.\nF -> λf x.\n  f x.\n", "Respell"))
        .isEqualTo("S -> F a c.\nF -> _fun f x ->\n  f x.\n");
  }

  @Test
  void whatHasNoSpellingHereIsExplained() {
    assertDiagnostics(
        FileFormat.HRS,
        """
        S -> F | c.
        //     ^ syntax: under a terminal such as `br`
        F -> ⊥.
        //   ^ syntax: a rule that only calls itself
        """);
  }

  @Test
  void oneFixAddsEveryFullStop() {
    assertThat(applied("S -> F c\nF x -> g x\n", "End all 2"))
        .isEqualTo("S -> F c.\nF x -> g x.\n");
  }

  @Test
  void aNameMayStillStartWithLambda() {
    assertThat(analyze("S -> a λx. F -> λy.\nλx : o.").errors()).isEmpty();
    assertDiagnostics(
        FileFormat.HRS,
        """
        S -> a F λx.
        F -> (c.
        //   ^ syntax: never closed
        """);
  }
}
