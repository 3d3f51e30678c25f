package hors.tests.benchmark;

import hors.tests.FinitenessProblem;
import hors.tests.PublicProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/** Measures the real processes and their baselines in one run, and prints Markdown tables. */
public final class Benchmark {
  private Benchmark() {}

  /**
   * Runs the part that tests/benchmark is given; by default {@code editor} and {@code commands}.
   */
  public static void main(String[] parts) throws Exception {
    Path folder =
        Files.createDirectories(Path.of(System.getProperty("hors.root"), "tests/target/benchmark"));
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    if (parts.length > 0 && parts[0].equals("targets")) {
      new TargetBenchmark(folder, Arrays.stream(parts).skip(1).findFirst()).run();
    }
    if (parts.length == 0 || List.of(parts).contains("editor")) {
      new EditorBenchmark(folder).run();
    }
    if (parts.length == 0 || List.of(parts).contains("commands")) {
      new CommandBenchmark(folder).run();
    }
    if (parts.length == 2 && parts[0].equals("corpus")) {
      System.setProperty("hors.corpus", parts[1]);
      CorpusFigures.print();
      SizeFigures.print();
    }
    if (parts.length == 3 && parts[0].equals("verification")) {
      VerificationBenchmark.run(Path.of(parts[1]), Path.of(parts[2]));
    }
    if (parts.length > 1 && parts[0].equals("verify")) {
      new ModelCheckerBenchmark(folder, PublicProblem.in(Path.of(parts[1])))
          .run(Arrays.stream(parts).skip(2).findFirst());
    }
    if (parts.length > 1 && parts[0].equals("finiteness")) {
      FinitenessBenchmark.run(
          folder,
          FinitenessProblem.in(Path.of(parts[1])),
          Arrays.stream(parts).skip(2).findFirst());
    }
    if (parts.length > 1 && parts[0].equals("parity")) {
      Path problems = Path.of(parts[1]);
      new ModelCheckerBenchmark(folder, PublicProblem.in(problems, "parity.tsv"))
          .runParity(problems.resolve("parity.tsv"), Arrays.stream(parts).skip(2).findFirst());
    }
    if (parts.length == 2 && parts[0].equals("duals")) {
      new ModelCheckerBenchmark(folder, PublicProblem.in(Path.of(parts[1]))).runDuals();
    }
    if (parts.length == 2 && parts[0].equals("formulas")) {
      FormulaBenchmark.run(folder, PublicProblem.in(Path.of(parts[1])));
    }
    if (parts.length > 1 && parts[0].equals("verdicts")) {
      VerificationBenchmark.verdicts(Arrays.stream(parts).skip(1).map(Path::of).toList());
    }
    System.exit(0);
  }

  /** The median of {@code count} samples, after {@code warmUp} that are thrown away. */
  static double median(int warmUp, int count, Callable<Double> sample) throws Exception {
    List<Double> samples = new ArrayList<>();
    for (int i = 0; i < warmUp + count; i++) {
      samples.add(sample.call());
    }
    return samples.stream().skip(warmUp).sorted().skip(count / 2).findFirst().orElseThrow();
  }

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /** A baseline program, on a JVM with its default options. */
  static ProcessBuilder baseline(String classPath, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>(List.of(tool("java"), "-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  static void header(String... columns) {
    System.out.println(
        "\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String number(double value, String unit) {
    return String.format(
        Locale.ROOT, value < 1 ? "%.2f%s" : value < 10 ? "%.1f%s" : "%,.0f%s", value, unit);
  }

  static String count(int value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
