package hors.analysis.diagnostics;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static hors.analysis.testing.OfferedFixes.analyze;
import static hors.analysis.testing.OfferedFixes.applied;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.FileFormat;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameDiagnosticsTest {
  @ParameterizedTest
  @CsvSource({
    "xs, x\u200Bs",
    "xs, x\uFEFFs",
    "xs, x\u200Ds",
    "xs, x\u00ADs",
    "xs, xs\uFE0F",
    "xss, x\u200Bs\u200B\u200Bs",
    "φ, ϕ",
    "ϕ, φ",
    "x, 𝑥",
    "file, ﬁle",
    "x, \u0445",
    "μ, \u00B5",
    "x1, x₁",
    "x', x′",
    "x, ｘ"
  })
  void aParameterInAnotherSpellingIsAWarningWithAFix(String parameter, String use) {
    String text = "S -> F a. F " + parameter + " -> g " + use + ".";

    assertThat(analyze(text).diagnostics())
        .map(Diagnostic::code, Diagnostic::severity, each -> each.span().in(text))
        .containsExactly(tuple(Code.LOOKALIKE_NAME, Severity.WARNING, use));
    assertThat(applied(text, "Change to"))
        .isEqualTo("S -> F a. F " + parameter + " -> g " + parameter + ".");
  }

  @Test
  void theMessageNamesTheCharacters() {
    assertDiagnostics(
        FileFormat.HRS,
        """
        S -> br (F a) (\u041A c).
        //             ^ undefined-nonterminal: it has U+041A where that has U+004B
        F φ -> g ϕ ϕ.
        //       ^ lookalike-name: it has U+03D5 where that has U+03C6
          K x -> x.
        //^^^^^^^^^ dead-rule
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S -> br ﬁn fin. | S -> br fin fin.",
        "S -> ϕ c. %BEGINA q φ -> q. %ENDA | S -> φ c. %BEGINA q φ -> q. %ENDA",
        "S -> 𝐹. F -> c. | S -> F. F -> c.",
        "S -> a S. %BEGINA q a -> 𝑞. %ENDA | S -> a S. %BEGINA q a -> q. %ENDA",
        "%BEGINPDA order 1. start q x. q 𝑥 -> emit c. %ENDPDA | %BEGINPDA order 1. start q x. q x -> emit c. %ENDPDA",
        "%BEGINPDA order 1. start 𝑞 z. q z -> emit c. %ENDPDA | %BEGINPDA order 1. start q z. q z -> emit c. %ENDPDA"
      })
  void otherNamesAreNotConfusedInSilence(String text, String fixed) {
    assertThat(analyze(text).diagnostics()).anyMatch(each -> each.message().contains("looks like"));
    assertThat(applied(text, "Change to")).isEqualTo(fixed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F a b. F φ ϕ -> g φ ϕ.",
        "S -> g F 𝐹. F -> a. 𝐹 -> b.",
        "S -> g\u200Bc.",
        "φ : o. ϕ : o. S -> g φ ϕ."
      })
  void whatIsReadAsMeantStillPassesABuildThatFailsOnWarnings(String text) {
    assertThat(analyze(text).diagnostics())
        .map(Diagnostic::code, Diagnostic::severity)
        .containsExactly(tuple(Code.LOOKALIKE_NAME, Severity.INFO));
  }

  @ParameterizedTest
  @CsvSource({"x, y", "xs, ys", "xs, x", "k1, k2", "k, k'", "cont, cnot", "acc, ac"})
  void aLoneTerminalThatResemblesAParameterIsAnInfo(String parameter, String slip) {
    String text = "S -> F a e. F f %s -> br (f %s) (F f %1$s).".formatted(parameter, slip);

    assertThat(analyze(text).diagnostics())
        .map(Diagnostic::code, Diagnostic::severity, each -> each.span().in(text))
        .containsExactly(tuple(Code.SUSPICIOUS_NAME, Severity.INFO, slip));
    assertThat(applied(text, "Change to `" + parameter + "` (changes the tree)"))
        .isEqualTo("S -> F a e. F f %s -> br (f %1$s) (F f %1$s).".formatted(parameter));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F a e. F f x -> br (f c) (F h x).",
        "S -> F y. F x -> br x y.",
        "y : o. S -> F e. F x -> br x y.",
        "S -> F e. F x -> y x.",
        "S -> F e. F x -> br z (F (s x)).",
        "S -> br (F α) (G a). F ν -> v ν. G ϕ -> p (F ϕ). // φ"
      })
  void ordinaryNamesAreLeftAlone(String text) {
    assertThat(analyze(text).diagnostics()).isEmpty();
  }

  @Test
  @NeedsCorpus
  void bothAreRareInPublicSchemes() {
    Set<Code> codes = Set.of(Code.LOOKALIKE_NAME, Code.SUSPICIOUS_NAME);

    assertThat(
            Corpus.rows()
                .filter(
                    row ->
                        row.analysis().diagnostics().stream()
                            .anyMatch(each -> codes.contains(each.code()))))
        .hasSizeLessThan(5);
  }
}
