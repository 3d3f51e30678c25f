package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The compact automata of the public schemes. */
class CorpusCompactTest {
  @NeedsCorpus
  @Test
  void compactPdasKeepTheirTreesInFarFewerTransitions() {
    check(Conversions.PDA, Corpus.incrementallyBound().toList(), SchemeAutomaton::pda);
  }

  @NeedsCorpus
  @Test
  void compactCpdasKeepTheirTreesInFarFewerTransitions() {
    check(Conversions.CPDA, Corpus.valid().toList(), SchemeAutomaton::cpda);
  }

  private static void check(
      Conversion conversion, List<Corpus.Row> rows, Function<TypedScheme, SchemeAutomaton> plain) {
    List<Double> ratios = new ArrayList<>();
    for (Corpus.Row row : rows) {
      SchemeAnalysis input = row.analysis();
      var done = (ConversionResult.Done) conversion.apply(input, ConversionOption.COMPACT);
      AutomatonAnalysis compact = TestAutomata.valid(done.text());
      assertThat(compact.diagnostics()).as(row.toString()).isEmpty();
      TestSchemes.assertSameTree(input, compact, row.toString());
      double transitions = plain.apply(input.typed()).automaton().transitions().size();
      ratios.add(transitions / compact.automaton().transitions().size());
    }
    Collections.sort(ratios);
    assertThat(ratios.get(0)).isGreaterThanOrEqualTo(1);
    assertThat(ratios.get(ratios.size() / 2)).isGreaterThanOrEqualTo(2.5);
  }
}
