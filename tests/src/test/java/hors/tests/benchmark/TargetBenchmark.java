package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.median;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import hors.tests.benchmark.EditorBenchmark.Typist;
import hors.tests.server.ServerProcess;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The times that the project aims for, each against a baseline from the same run. */
final class TargetBenchmark {
  private static final String PROPERTY = "%BEGINA\nq a -> q q.\nq b -> q.\nq c -> .\n%ENDA\n";

  private final Path folder;
  private final Optional<String> horsat2;

  /** Without the path of HorSat2, the rows that compare with it have no ratio. */
  TargetBenchmark(Path folder, Optional<String> horsat2) {
    this.folder = folder;
    this.horsat2 = horsat2;
  }

  void run() throws Exception {
    header("What", "Time", "Baseline", "Its time", "Ratio", "Target");
    String root = System.getProperty("hors.root");
    String hors = root + "/hors";
    Path classes =
        Path.of(EmptyProgram.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    double[] small =
        medians(
            21,
            List.of(
                Benchmark.baseline(classes.toString(), EmptyProgram.class),
                new ProcessBuilder(hors, "--version"),
                new ProcessBuilder(hors, "check", Family.MAIN.write(100, folder).toString())));
    compare("`hors --version`", small[1], "an empty Java program", small[0], "2.5");
    compare("`hors check`, 100 rules", small[2], "an empty Java program", small[0], "5");

    String large = Family.MAIN.write(100_000, folder).toString();
    double[] checks = withHorsat2(5, 100_000, List.of(new ProcessBuilder(hors, "check", large)));
    compare("`hors check`, 100,000 rules", checks[1], "HorSat2", checks[0], "1");

    double reading = withHorsat2(11, 10_000, List.of())[0];
    try (ServerProcess server = ServerProcess.start()) {
      Typist typist = new Typist(server, "untitled:scheme", Family.MAIN.text(10_000));
      compare(
          "Keystrokes 21 to 80, 10,000 rules",
          median(20, 60, typist::keystroke),
          "HorSat2",
          reading,
          "0.1");
      compare(
          "Keystrokes 301 to 360", median(220, 60, typist::keystroke), "HorSat2", reading, "0.1");
    }
  }

  /**
   * First the time of HorSat2, or NaN. A new start rule leaves it nothing to do but read and type.
   */
  private double[] withHorsat2(int rounds, int size, List<ProcessBuilder> others) throws Exception {
    if (horsat2.isEmpty()) {
      return DoubleStream.concat(
              DoubleStream.of(Double.NaN), DoubleStream.of(medians(rounds, others)))
          .toArray();
    }
    String text = "%BEGING\nStart -> c.\n" + Family.MAIN.text(size) + "%ENDG\n" + PROPERTY;
    Path dead = Files.writeString(folder.resolve("dead-" + size + ".hrs"), text);
    List<ProcessBuilder> all = new ArrayList<>(others);
    all.add(0, new ProcessBuilder(horsat2.get(), dead.toString()));
    return medians(rounds, all);
  }

  /** The commands take turns, so that a change in the machine's load falls on all of them. */
  private static double[] medians(int rounds, List<ProcessBuilder> commands) throws Exception {
    double[][] times = new double[commands.size()][rounds];
    for (ProcessBuilder command : commands) {
      millis(command);
    }
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < times.length; i++) {
        times[i][round] = millis(commands.get(i));
      }
    }
    return Arrays.stream(times)
        .mapToDouble(each -> DoubleStream.of(each).sorted().toArray()[rounds / 2])
        .toArray();
  }

  private static double millis(ProcessBuilder command) throws Exception {
    command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException(command.command() + " failed");
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static void compare(
      String what, double time, String baseline, double its, String target) {
    boolean known = !Double.isNaN(its);
    row(
        what,
        number(time, " ms"),
        baseline,
        known ? number(its, " ms") : "",
        known ? number(time / its, "") : "",
        target);
  }
}
