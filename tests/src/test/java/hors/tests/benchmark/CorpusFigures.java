package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.row;

import hors.analysis.slow.RepairFeasibility;
import hors.analysis.slow.RepairSearch;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How many of the public schemes can be made safe, and how large the results are. */
final class CorpusFigures {
  private CorpusFigures() {}

  static void print() {
    header("Schemes", "Files", "Order rises", "Symbols, median", "Symbols, most");
    rewrite("incrementally bound, sorted", row -> row.get("verdict").equals("incrementally-bound"));
    rewrite("unsafe, repaired by padding", row -> !row.get("repaired_order").equals("-"));
    rewrite(
        "unsafe, repaired by copying too",
        row -> !row.isIncrementallyBound() && row.get("repaired_order").equals("-"));
    long refused =
        Corpus.valid()
            .filter(
                row ->
                    RepairSearch.INSTANCE.run(row.analysis()).orElse(null)
                        instanceof RepairFeasibility.Blocked)
            .count();
    row("unsafe, refused", refused, "", "", "");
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

  private static void rewrite(String label, Predicate<Corpus.Row> kind) {
    List<Double> growth = new ArrayList<>();
    int rises = 0;
    for (Corpus.Row row : Corpus.valid().filter(kind).toList()) {
      if (Conversions.SAFE.apply(row.analysis()) instanceof ConversionResult.Done done) {
        growth.add(
            (double) TestSchemes.symbols(TestSchemes.analyze(done.text(), done.format()))
                / TestSchemes.symbols(row.analysis()));
        rises += done.order() > row.analysis().typed().order() ? 1 : 0;
      }
    }
    Collections.sort(growth);
    if (!growth.isEmpty()) {
      row(
          label,
          growth.size(),
          rises,
          times(growth.get(growth.size() / 2)),
          times(growth.get(growth.size() - 1)));
    }
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, "×%.2f", ratio);
  }
}
