package hors.analysis;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static hors.analysis.testing.OfferedFixes.analyze;
import static hors.analysis.testing.OfferedFixes.applied;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.testing.OfferedFixes;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.theory.property.Formula;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The section {@code %BEGINSPEC}, in schemes and in automata. */
class FormulasTest {
  private static final String SCHEME = "S -> br a (b (fail S)).\n";
  private static final String AUTOMATON =
      "%BEGINPDA order 1. start q z. q _ -> emit start r. r _ -> emit Big q. %ENDPDA\n";

  private static String file(String formulas) {
    return SCHEME + "%BEGINSPEC\n" + formulas + "\n%ENDSPEC\n";
  }

  /** In prefix notation, so that the grouping shows. */
  private static String show(Formula formula) {
    if (formula instanceof Formula.Unary unary) {
      return unary.operator() + " " + show(unary.operand());
    }
    if (formula instanceof Formula.Binary binary) {
      return binary.operator() + " " + show(binary.left()) + " " + show(binary.right());
    }
    return formula instanceof Formula.Terminal terminal ? terminal.name() : formula.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
        AG EF a; EVERY_PATH ALWAYS SOME_PATH EVENTUALLY a
        [] <> ○ ¬a; ALWAYS EVENTUALLY NEXT NOT a
        □◇X!_leaf; ALWAYS EVENTUALLY NEXT NOT LEAF
        A[a U b]; EVERY_PATH UNTIL a b
        G a U b W a R _bottom; UNTIL ALWAYS a WEAK_UNTIL b RELEASE a BOTTOM
        a | b & a U b; OR a AND b UNTIL a b
        a && b || true /\\ false \\/ a; OR AND a b OR AND TRUE FALSE a
        a ∧ b ∨ 'a' → b ↔ a; IMPLIES OR AND a b a IFF b a
        (a -> b) -> a <-> b; IMPLIES IMPLIES a b IFF a b
        """)
  void everySpellingIsReadAndSurvivesFormatting(String formula, String tree) {
    String text = file(formula + ".");
    for (String variant : List.of(text, Edit.applyAll(text, Formatting.edits(analyze(text))))) {
      Analysis analysis = analyze(variant);
      assertThat(analysis.diagnostics()).isEmpty();
      assertThat(show((Formula) analysis.properties().get(0).meaning())).isEqualTo(tree);
    }
  }

  @Test
  void formattingKeepsOperatorsByTheirOperands() {
    String text = file("one : G ( ! a->A [ a U b ] ) .");
    assertThat(Edit.applyAll(text, Formatting.edits(analyze(text))))
        .isEqualTo(file("one: G (!a -> A[a U b])."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
        Ga.; G a.
        GF_leaf.; GF _leaf.
        a and b.; a & b.
        a OR b.; a | b.
        a Ub.; a U b.
        a until b.; a U b.
        G not a.; G ! a.
        G ~a.; G !a.
        eventually(a).; F(a).
        a <=> b.; a <-> b.
        F Fail.; F fail.
        G True.; G true.
        G !fial.; G !fail.
        F leaf.; F _leaf.
        F a; F a.
        """)
  void aSlipHasItsFix(String slip, String meant) {
    assertThat(applied(file(slip), "")).isEqualTo(file(meant));
  }

  @Test
  void aMistakeLeavesTheFileAndTheOtherFormulasValid() {
    Analysis analysis =
        analyze(
            file(
                    "one: G (a.\ntwo: F a\nG  /* c */ !fail.\nG !fail. two: b. automaton: a. "
                        + "!".repeat(10_001)
                        + "a.")
                + "%BEGINATA q br -> true. %ENDATA");
    assertThat(analysis.isValid()).isTrue();
    assertThat(Formatting.isPossible(analysis)).isFalse();
    assertThat(analysis.properties())
        .map(
            each ->
                ItemLayout.shorten(each.name(), 13)
                    + " "
                    + each.objections().stream().map(objection -> objection.code().id()).toList())
        .containsExactly(
            "one [syntax]",
            "two [syntax]",
            "G !fail []",
            "G !fail (2) []",
            "two (2) [invalid-property]",
            "automaton (2) [invalid-property]",
            "!!!!!!!!!!!!!… [limit]",
            "automaton []");
  }

  @Test
  void operatorsHaveNoMeaningInRules() {
    assertDiagnostics(
        FileFormat.HRS,
        """
        S -> G !a.
        //     ^ syntax: has no meaning here
        G x -> _leaf.
        //     ^^^^^ syntax: only in a formula
        """);
  }

  @Test
  void anAutomatonEndsInAnySection() {
    String sections =
        "%BEGINA\nq start -> order.\norder 'Big' -> q.\n%ENDA\n%PRIORITY\nq -> 1.\n%BEGINSPEC\nG (start -> X 'Big').\n%ENDSPEC\n";
    Analysis analysis = analyze(AUTOMATON + sections.replace("\n", " "));
    assertThat(analysis.diagnostics()).isEmpty();
    assertThat(analysis.properties())
        .map(WrittenProperty::name)
        .containsExactly("automaton", "G (start -> X 'Big')");
    assertThat(
            analyze(Edit.applyAll(analysis.text(), Formatting.edits(analysis))).propertySections())
        .isEqualTo(sections);
    SymbolIndex file = OfferedFixes.index(analysis);
    assertThat(file.occurrencesOf(file.propertyIndex().state("q"))).hasSize(3);
    assertThat(file.occurrencesOf(Symbol.global(Symbol.Kind.TERMINAL, "start")))
        .map(at -> file.respell(at.span(), "Go").text())
        .containsExactly("Go", "'Go'", "'Go'");
  }

  @Test
  void anAutomatonsPropertyHasTheSameDiagnostics() {
    assertDiagnostics(
        FileFormat.PDA,
        AUTOMATON
            + """
        %BEGINA q start -> q q. %ENDA
        //        ^^^^^ invalid-property: has arity 2 here, but 1
        %BEGINSPEC F strat. F Big. %ENDSPEC
        //           ^^^^^ unknown-terminal: is it `start`
        //                    ^^^ syntax: write `'Big'`
        """);
    assertThat(analyze(AUTOMATON + "%BEGINSPEC F start.").errors())
        .singleElement()
        .matches(error -> error.message().contains("never closed"));
    assertThat(analyze(AUTOMATON.replace("%ENDPDA", "%BEGINSPEC F start. %ENDSPEC")).errors())
        .singleElement()
        .matches(error -> error.message().contains("expected `%ENDPDA`"));
  }
}
