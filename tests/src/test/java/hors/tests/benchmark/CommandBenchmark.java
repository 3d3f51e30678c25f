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
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole runs of the {@code hors} command, in a heap of 1 GB. */
final class CommandBenchmark {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

  private record Cost(double seconds, double megabytes) {}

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
            1, 9, () -> cost(Benchmark.baseline(jar, BareXtext.class, small.toString())).seconds);
    double few = median(1, 9, () -> cost(hors("check", small)).seconds);
    double many = median(0, 3, () -> cost(hors("check", large)).seconds);
    header("Whole process", "Time", "Ratio");
    row("Xtext's injector and loading, 100 rules", number(bare, " s"), "");
    row("`hors check`, 100 rules", number(few, " s"), number(few / bare, " of that"));
    row("`hors check`, 100,000 rules", number(many, " s"), number(many / few, " times 100 rules"));

    header("Family", "Size", "`check`", "`to-safe`", "`to-pda`");
    for (Family family : Family.values()) {
      Map<String, Cost> smaller = new HashMap<>();
      for (int size : family.sizes) {
        Path file = family.write(size, folder);
        List<String> cells = new ArrayList<>(List.of(family.label(), count(size)));
        for (String command : List.of("check", "to-safe", "to-pda")) {
          if (size > 10_000 && !command.equals("check")) {
            cells.add("");
            continue;
          }
          Cost cost = cost(hors(command, file));
          cells.add(describe(cost, smaller.put(command, cost)));
        }
        row(cells.toArray());
      }
    }
  }

  private static String describe(Cost cost, Cost smaller) {
    return number(cost.seconds, " s, ")
        + number(cost.megabytes, " MB")
        + (smaller == null
            ? ""
            : " (×"
                + number(cost.seconds / smaller.seconds, ", ×")
                + number(cost.megabytes / smaller.megabytes, ")"));
  }

  private static ProcessBuilder hors(String command, Path file) {
    ProcessBuilder builder =
        new ProcessBuilder(System.getProperty("hors.root") + "/hors", command, file.toString());
    builder.environment().put("HORS_JAVA_OPTS", "-Xmx1g");
    return builder;
  }

  /** The peak of resident memory comes from Linux, which forgets it when the process ends. */
  private Cost cost(ProcessBuilder command) throws IOException, InterruptedException {
    Path errors = folder.resolve("stderr");
    long start = System.nanoTime();
    Process process =
        command
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile())
            .start();
    double peak = 0;
    while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command.command() + " failed: " + Files.readString(errors));
    }
    return new Cost(seconds, peak);
  }

  private static double peakMegabytes(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }
}
