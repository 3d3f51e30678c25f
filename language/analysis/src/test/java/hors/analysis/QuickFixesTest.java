package hors.analysis;

import static hors.analysis.testing.OfferedFixes.analyze;
import static hors.analysis.testing.OfferedFixes.applied;
import static hors.analysis.testing.OfferedFixes.titles;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S -> F a e. F f x -> br (f x) (F x f). | S -> F a e. F f x -> br (f x) (F f x).",
        "S -> F a e. F f x -> br (F x f) (f x). | S -> F a e. F f x -> br (F f x) (f x).",
        "S -> F(a c)G. F f x -> f x. G x -> x. | S -> F G (a c). F f x -> f x. G x -> x.",
        "S -> F c c 0. F n x y -> _case 2 n x y. c : o. | S -> F 0 c c. F n x y -> _case 2 n x y. c : o."
      })
  void swappedArgumentsAreNamedAndPutRight(String text, String fixed) {
    assertThat(analyze(text).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("look swapped"));
    assertThat(applied(text, "Swap")).isEqualTo(fixed);
  }

  @Test
  void argumentsThatFitInNoOrderAreNotCalledSwapped() {
    assertThat(analyze("S -> F 0 1. F f x -> a (f (a x)).").errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).doesNotContain("swapped"));
  }

  @Test
  void aDeadRuleThatHoldsATypeSaysSoAndStays() {
    String text =
        """
        S -> F Loop G.
        F d f -> f c.
        G x -> x.
        Loop -> Loop.
        PinF -> F G G.
        Unused -> F Loop G.
        """;

    assertThat(analyze(text).verdict()).isEqualTo(Verdict.SAFE);
    assertThat(analyze(text).diagnostics())
        .map(each -> each.message().contains("holds the type of `F`"))
        .containsExactly(true, false);
    assertThat(titles(text)).containsExactly("Remove the dead rule `Unused`");
  }

  @Test
  void aDeadRuleThatKeepsAnotherSafeStays() {
    assertThat(titles("S -> c. F d f -> f c. G x -> x. PinF -> F G G."))
        .containsExactly("Remove all 3 dead rules");
  }

  @Test
  void rulesAreMergedOnlyIfTheirTypesAgree() {
    assertThat(titles("S -> F c. F x -> a x. F f -> f c.")).isEmpty();
    assertThat(applied("S -> F c. F x -> a x.\nF y -> y.", "Merge"))
        .isEqualTo("S -> F c. F x -> br (a x) x.\n");
  }

  @Test
  void aNameOfTheWrongTypeIsNotSuggested() {
    assertThat(titles("S -> br (Fa c) (br (Fb c) Fc). Fb x -> a x. Fc -> c. c : o."))
        .containsExactly("Change to `Fb`", "Create a rule for `Fa`");
  }
}
