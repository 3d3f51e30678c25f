package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.row;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The sizes of the public schemes' compact automata, and of their homogeneous forms. */
final class SizeFigures {
  private SizeFigures() {}

  static void print() {
    header("Ratio", "Files", "Least", "Median", "Most");
    spread(
        "transitions, PDA(G) to compact",
        Corpus.valid().flatMap(row -> shrinking(Conversions.PDA, row)));
    spread(
        "transitions, CPDA(G) to compact",
        Corpus.valid().flatMap(row -> shrinking(Conversions.CPDA, row)));
    spread(
        "symbols, `to-homogeneous` to its unsafe input",
        Corpus.valid()
            .filter(row -> !row.isIncrementallyBound() && !row.analysis().safety().homogeneous())
            .map(row -> growth(row.analysis())));
  }

  /** Nothing if the conversion is refused. */
  private static Stream<Double> shrinking(Conversion conversion, Corpus.Row row) {
    return conversion.apply(row.analysis()) instanceof ConversionResult.Done plain
            && conversion.apply(row.analysis(), ConversionOption.COMPACT)
                instanceof ConversionResult.Done compact
        ? Stream.of(transitions(plain) / transitions(compact))
        : Stream.empty();
  }

  private static double transitions(ConversionResult.Done done) {
    return TestAutomata.valid(done.text()).automaton().transitions().size();
  }

  private static double growth(SchemeAnalysis input) {
    var done = (ConversionResult.Done) Conversions.HOMOGENEOUS.apply(input);
    return (double) TestSchemes.symbols(TestSchemes.analyze(done.text(), done.format()))
        / TestSchemes.symbols(input);
  }

  private static void spread(String label, Stream<Double> ratios) {
    List<String> sorted =
        ratios.sorted().map(ratio -> String.format(Locale.ROOT, "×%.2f", ratio)).toList();
    row(
        label,
        sorted.size(),
        sorted.get(0),
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() - 1));
  }
}
