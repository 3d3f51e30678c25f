package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.TestSchemes;
import hors.convert.automaton.ConversionRecord;
import hors.convert.automaton.SourceMap;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.syntax.text.FileFormat;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Transition;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceMapTest {
  /** The automaton's own text says which terminal a symbol emits, whatever the map says. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F c. F x -> br x (a (F (b x))).",
        "S -> H a. H z -> F (g z). F f -> f (f (F h)).",
        "S -> F leaf. F x -> G (K x). K x f -> f (f x). G k -> br c (k g).",
        "S -> F 1 (a, b). F n p -> G (K n) (_dcons p L). K n x -> _case 2 n (c x) (d x). G k y -> k y. L u v -> br u v."
      })
  void everySymbolLeadsToASubtermWithTheTerminalThatItEmits(String text) {
    SchemeAnalysis input = TestSchemes.valid(text);
    int emits = 0;
    for (Set<ConversionOption> options :
        List.of(Set.<ConversionOption>of(), Set.of(ConversionOption.LOWEST_ORDER))) {
      String file = ((ConversionResult.Done) Conversions.PDA.apply("a.hrs", input, options)).text();
      SourceMap map =
          Conversions.sourceMap(ConversionRecord.in(file).orElseThrow(), input).orElseThrow();
      for (Transition transition :
          ((AutomatonAnalysis) Analyzer.analyze(file, FileFormat.PDA, RequireLevel.TYPED))
              .automaton()
              .transitions()) {
        assertThat(map.symbols()).containsKey(transition.symbol());
        if (transition.ending() instanceof Ending.Emit emit
            && text.matches(".*\\b" + emit.terminal() + "\\b.*")) {
          String written = map.symbols().get(transition.symbol()).in(text);
          // A specialised rule may have the terminal where the user called a parameter.
          assertThat(written)
              .matches(
                  options.isEmpty()
                      ? emit.terminal() + "( .*)?"
                      : "[fkuv]( .*)?|.*\\b" + emit.terminal() + "\\b.*");
          emits++;
        }
      }
    }
    assertThat(emits).isGreaterThan(4);
  }

  @Test
  void theStatesAndCallsOfACompactAutomatonLeadBack() {
    String text = "S -> F c. F x -> br x (a (F (b x))).";
    SchemeAnalysis input = TestSchemes.valid(text);
    String file =
        ((ConversionResult.Done)
                Conversions.CPDA.apply("a.hrs", input, Set.of(ConversionOption.COMPACT)))
            .text();
    ConversionRecord made = ConversionRecord.in(file).orElseThrow();

    SourceMap map = Conversions.sourceMap(made, input).orElseThrow();

    assertThat(map.symbols().values()).map(place -> place.in(text)).contains("F c", "F (b x)");
    assertThat(map.states().values()).map(place -> place.in(text)).contains("F", "a (F (b x))");
    assertThat(Conversions.sourceMap(made, TestSchemes.valid(text.replace("b x", "x")))).isEmpty();
  }
}
