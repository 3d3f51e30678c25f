package hors.analysis;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static hors.analysis.testing.OfferedFixes.analyze;
import static hors.analysis.testing.OfferedFixes.applied;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.OfferedFixes;
import hors.analysis.testing.TestSchemes;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.testing.SampleTexts;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the field's tools and papers write is read as the plain spelling is. */
class OtherSpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      value = {
        "S -> F a. F \u00E9 -> g e\u0301. | S -> g a.",
        "S -> F a. F 'e\u0301' -> g \u00E9. | S -> g a.",
        "E\u0301 : o. S -> \u00C9. E\u0301 -> a. | S -> a.",
        "S -> F a. F \uD55C -> g \u1112\u1161\u11AB. | S -> g a.",
        "S -> \u212A. K -> e\u0301. | S -> \u00E9.",
        "S = F (_fun x = a x). F : (o = o) = o. F f = f c. %BEGINA q a = q. q c = . %ENDA | S -> a c.",
        "S = a c. %BEGINR a = 1. c = 0. %ENDR %BEGINATA q a = (1,q). %ENDATA | S -> a c.",
        "S ::= F a. F x --> G x. G x ⟶ H x. H x \\to I x. I x \\rightarrow J x. J x ⇒ g x. | S -> g a.",
        "S → F′ a b. F′ x₁ x₂ → g x₂ x₁. | S -> g b a.",
        "S -> a c c. %BEGINATA q a ⟶ (1,q) ∧ (2,q) ∨ true \\land false. %ENDATA | S -> a c c.",
        "S -> F (_case 2 0 c). F k -> k (a c). | S -> c.",
        "S -> F (_case 2 1 c). F k -> k (a c). | S -> a c.",
        "S -> F (_case 3 2 c). F k -> k d e. | S -> e.",
        "S -> (_case 2 1) c d. | S -> d.",
        "S -> F 0 c d. F n branch -> _case 2 n branch. | S -> c.",
        "S -> _case2 1 c d. | S -> d.",
        "terminals { \"+\" : o -> o; e : o; } rules { S = \"my f\" e; \"my f\" \"x y\" = \"+\" \"x y\"; } | S -> '+' e.",
        "terminals { \"a\" : o -> o; a : o; } rules { S = \"a\" a; } | S -> '\"a\"' a.",
        "%BEGINPDA order 1. start \u00E9 z. e\u0301 _ ⟶ emit a q. q z = emit c. %ENDPDA | S -> a c."
      })
  void hasTheTreeOfThePlainText(String text, String plain) {
    Analysis analysis = analyze(text);

    assertThat(analysis.diagnostics()).isEmpty();
    TestSchemes.assertSameTree(analyze(plain), analysis, text);
    String formatted = Edit.applyAll(text, Formatting.edits(analysis));
    assertThat(formatted).isEqualToIgnoringWhitespace(text);
    TestSchemes.assertSameTree(analysis, analyze(formatted), formatted);
  }

  @Test
  void aPropertyMeansWhatItsPlainSpellingDoes() {
    String text =
        "S -> a c. %BEGINR a = 1. c = 0. %ENDR %BEGINATA \u00E9 a = (1,e\u0301) ∨ ff. e\u0301 c ⟶ tt. %ENDATA";
    SchemeAnalysis analysis = TestSchemes.valid(text);

    assertThat(((TreeAutomaton) analysis.properties().get(0).meaning()).lines())
        .map(TreeAutomaton.Line::state, TreeAutomaton.Line::formula)
        .containsExactly(
            tuple(
                "\u00E9",
                new TransitionFormula.Or(
                    List.of(new TransitionFormula.Move(1, "\u00E9"), TransitionFormula.FALSE))),
            tuple("\u00E9", TransitionFormula.TRUE));
    assertThat(analysis.diagnostics())
        .map(Diagnostic::code, Diagnostic::severity)
        .containsExactly(tuple(Code.NONPORTABLE_CONSTANT, Severity.INFO));
    assertThat(applied(text, "Write `true`")).isEqualTo(text.replace("tt", "true"));
  }

  @Test
  void everyFormOfANameIsAnOccurrenceOfIt() {
    SymbolIndex file =
        OfferedFixes.index(analyze("S -> b \u00C9 G.\nG -> E\u0301.\nE\u0301 -> c."));

    assertThat(file.occurrencesOf(Symbol.global(Symbol.Kind.NONTERMINAL, "\u00C9")))
        .map(at -> at.span().in(file.text()))
        .containsExactly("\u00C9", "E\u0301", "E\u0301");
  }

  @Test
  void theBranchesThatACaseLeavesOffAreNoSymbols() {
    SymbolIndex file = OfferedFixes.index(analyze("S -> F (_case 2 0 c). F k -> k c."));

    assertThat(file.occurrencesIn(0)).map(at -> at.symbol().name()).containsExactly("S", "F", "c");
  }

  @Test
  void aStateIsFoundInABrokenLineInEitherUnicodeForm() {
    String text = "S -> a S. %BEGINATA \u00E9 a -> (1,\u00E9). e\u0301 b -> (1, . %ENDATA";
    SchemeIndex index = new SchemeIndex(TestSchemes.analyze(text, FileFormat.HRS));

    assertThat(index.occurrencesOf(index.propertyIndex().state("\u00E9"))).hasSize(3);
  }

  @Test
  void aPartialCaseIsAnOperandLikeAnyOther() {
    assertDiagnostics(
        FileFormat.HRS,
        """
        S -> G c.
        G x -> F (_case 2 0 x).
        //        ^^^^^^^^^^^ not-incrementally-bound: has order 1 but contains `x`
        F k -> k c.
        """);
  }

  @Test
  void hogsFormatWhereHrsIsExpectedIsOneError() {
    assertThat(
            Analyzer.analyze(SampleTexts.HOG, FileFormat.HRS, RequireLevel.DEFAULT).diagnostics())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.span().in(SampleTexts.HOG)).isEqualTo("name");
              assertThat(error.message()).contains("HOG's format");
            });
  }
}
