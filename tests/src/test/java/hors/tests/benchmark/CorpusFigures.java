package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.row;

import hors.analysis.testing.Corpus;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversions;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.theory.rewrite.Repair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How many of the public schemes can be made safe, and how large the results are. */
final class CorpusFigures {
  private static final String REFUSED = "unsafe, with no repair found";

  private CorpusFigures() {}

  static void print() {
    header("Schemes", "Files", "Order rises", "Order falls", "Symbols, median", "Symbols, most");
    Map<String, List<Corpus.Row>> kinds =
        Corpus.valid()
            .filter(row -> !row.analysis().safety().safe())
            .collect(Collectors.groupingBy(CorpusFigures::kind, TreeMap::new, Collectors.toList()));
    kinds.forEach(CorpusFigures::rewrite);
    rewrite(
        "all that convert, with `--lowest-order`",
        Corpus.valid().toList(),
        ConversionOption.LOWEST_ORDER);
    int largest =
        Corpus.valid()
            .flatMap(
                row ->
                    Stream.of(
                        Conversions.CPDA.apply(row.analysis()),
                        Conversions.PDA.apply(row.analysis())))
            .mapToInt(
                result -> result instanceof ConversionResult.Done done ? done.text().length() : 0)
            .max()
            .orElseThrow();
    System.out.println("\nThe largest automaton has " + largest / 1000 + " KB.");
  }

  private static String kind(Corpus.Row row) {
    if (row.isIncrementallyBound()) {
      return "incrementally bound, sorted";
    }
    if (Repair.of(row.analysis().typed(), Repair.Goal.ANY_ORDER) instanceof Repair.Found found) {
      return found.methods().contains(Repair.Method.SPECIALISATION)
          ? "unsafe, specialised"
          : "unsafe, padded or copied";
    }
    return REFUSED;
  }

  private static void rewrite(String label, List<Corpus.Row> rows, ConversionOption... options) {
    if (label.equals(REFUSED)) {
      row(label, rows.size(), "", "", "", "");
      return;
    }
    List<Double> growth = new ArrayList<>();
    int rises = 0;
    int falls = 0;
    for (Corpus.Row row : rows) {
      if (Conversions.SAFE.apply(row.analysis(), options) instanceof ConversionResult.Done done) {
        growth.add(
            (double) TestSchemes.symbols(TestSchemes.analyze(done.text(), done.format()))
                / TestSchemes.symbols(row.analysis()));
        rises += done.order() > row.analysis().typed().order() ? 1 : 0;
        falls += done.order() < row.analysis().typed().order() ? 1 : 0;
      }
    }
    Collections.sort(growth);
    if (!growth.isEmpty()) {
      row(
          label,
          growth.size(),
          rises,
          falls,
          times(growth.get(growth.size() / 2)),
          times(growth.get(growth.size() - 1)));
    }
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, "×%.2f", ratio);
  }
}
