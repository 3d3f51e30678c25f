package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.count;
import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.median;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Whole runs of the {@code hors} command, in a heap of 1 GB. */
final class CommandBenchmark {
  private final Path folder;

  CommandBenchmark(Path folder) {
    this.folder = folder;
  }

  void run() throws Exception {
    Path small = Family.MAIN.write(100, folder);
    Path large = Family.MAIN.write(100_000, folder);
    // The product's own jar: the tests' many signed jars would slow the baseline unfairly.
    String root = System.getProperty("hors.root");
    String jar = root + "/headless/cli/target/hors.jar:" + root + "/tests/target/test-classes";
    double bare =
        median(
            1, 9, () -> cost(Benchmark.baseline(jar, BareXtext.class, small.toString())).seconds());
    double few = median(1, 9, () -> cost(hors("check", small)).seconds());
    double many = median(0, 3, () -> cost(hors("check", large)).seconds());
    header("Whole process", "Time", "Ratio");
    row("Xtext's injector and loading, 100 rules", number(bare, " s"), "");
    row("`hors check`, 100 rules", number(few, " s"), number(few / bare, " of that"));
    row("`hors check`, 100,000 rules", number(many, " s"), number(many / few, " times 100 rules"));

    header("Family", "Size", "`check`", "`to-safe`", "`to-pda`");
    for (Family family : Family.values()) {
      Map<String, ProcessCost> smaller = new HashMap<>();
      for (int size : family.sizes) {
        Path file = family.write(size, folder);
        List<String> cells = new ArrayList<>(List.of(family.label(), count(size)));
        for (String command : List.of("check", "to-safe", "to-pda")) {
          if (size > 10_000 && !command.equals("check")) {
            cells.add("");
            continue;
          }
          ProcessCost cost = cost(hors(command, file));
          cells.add(describe(cost, smaller.put(command, cost)));
        }
        row(cells.toArray());
      }
    }
  }

  static String describe(ProcessCost cost, ProcessCost smaller) {
    return number(cost.seconds(), " s, ")
        + number(cost.megabytes(), " MB")
        + (smaller == null
            ? ""
            : " (×"
                + number(cost.seconds() / smaller.seconds(), ", ×")
                + number(cost.megabytes() / smaller.megabytes(), ")"));
  }

  private static ProcessBuilder hors(String command, Path file) {
    return ProcessCost.hors(command, file.toString());
  }

  private ProcessCost cost(ProcessBuilder command) throws IOException, InterruptedException {
    Path errors = folder.resolve("stderr");
    command.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(errors.toFile());
    ProcessCost cost = ProcessCost.of(command, Double.POSITIVE_INFINITY);
    if (cost.status() != 0) {
      throw new IllegalStateException(command.command() + " failed: " + Files.readString(errors));
    }
    return cost;
  }
}
