package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.median;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import hors.tests.benchmark.EditorBenchmark.Typist;
import hors.tests.server.ServerProcess;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The times that the project aims for, each against a baseline from the same run. */
final class TargetBenchmark {
  private static final String PROPERTY = "%BEGINA\nq a -> q q.\nq b -> q.\nq c -> .\n%ENDA\n";
  private static final String EMPTY = "an empty Java program";
  private static final String HORSAT2 = "HorSat2";

  /** The median time and the mean processor time of all threads, in milliseconds. */
  private record Cost(double time, double processor) {}

  private final Path folder;
  private final Optional<String> horsat2;

  /** Without the path of HorSat2, the rows that compare with it have no ratios. */
  TargetBenchmark(Path folder, Optional<String> horsat2) {
    this.folder = folder;
    this.horsat2 = horsat2;
  }

  void run() throws Exception {
    header("What", "Time", "Baseline", "Its time", "Ratio", "Target", "Ratio of processor time");
    String hors = System.getProperty("hors.root") + "/hors";
    URI classes = EmptyProgram.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    List<Cost> small =
        costs(
            15,
            List.of(
                Benchmark.baseline(Path.of(classes).toString(), EmptyProgram.class),
                new ProcessBuilder(hors, "--version"),
                new ProcessBuilder(hors, "check", Family.MAIN.write(100, folder).toString())));
    compare("`hors --version`", small.get(1), EMPTY, small.subList(0, 1), "4");
    compare("`hors check`, 100 rules", small.get(2), EMPTY, small.subList(0, 1), "8");

    Path varied = Files.writeString(folder.resolve("varied.hrs"), ofDifferentShapes(100_000));
    List<ProcessBuilder> commands = new ArrayList<>();
    commands.add(new ProcessBuilder(hors, "check", Family.MAIN.write(100_000, folder).toString()));
    commands.add(new ProcessBuilder(hors, "check", varied.toString()));
    commands.addAll(horsat2(100_000));
    List<Cost> large = costs(5, commands);
    compare(
        "`hors check`, 100,000 rules", large.get(0), HORSAT2, large.subList(2, large.size()), "1");
    compare(
        "The same, no two of one shape", large.get(1), "the row above", large.subList(0, 1), "");

    List<Cost> reading = costs(11, horsat2(10_000));
    try (ServerProcess server = ServerProcess.start()) {
      Typist typist = new Typist(server, "untitled:scheme", Family.MAIN.text(10_000));
      compare(
          "Keystrokes 21 to 80, 10,000 rules", typing(server, typist, 20), HORSAT2, reading, "0.1");
      compare("Keystrokes 301 to 360", typing(server, typist, 220), HORSAT2, reading, "0.1");
    }
  }

  /** The worst case for the parser: each rule's operands spell its number in base 4. */
  private static String ofDifferentShapes(int size) {
    List<String> digits = List.of(" x", " S", " (f x)", " (f S)");
    StringBuilder text = new StringBuilder("S -> F0 b c.\n");
    for (int i = 0; i < size; i++) {
      text.append("F").append(i).append(" f x -> g");
      for (int shift = 0; shift < 18; shift += 2) {
        text.append(digits.get((i >> shift) & 3));
      }
      text.append(" (F").append((i + 1) % size).append(" f x).\n");
    }
    return text.toString();
  }

  /** Its command, if there is one. A new start rule leaves it nothing to do but read and type. */
  private List<ProcessBuilder> horsat2(int size) throws IOException {
    String text = "%BEGING\nStart -> c.\n" + Family.MAIN.text(size) + "%ENDG\n" + PROPERTY;
    Path dead = Files.writeString(folder.resolve("dead-" + size + ".hrs"), text);
    return horsat2.stream().map(path -> new ProcessBuilder(path, dead.toString())).toList();
  }

  private static Cost typing(ServerProcess server, Typist typist, int warmUp) throws Exception {
    for (int i = 0; i < warmUp; i++) {
      typist.keystroke();
    }
    int count = 60;
    Duration before = server.process().info().totalCpuDuration().orElseThrow();
    double time = median(0, count, typist::keystroke);
    Duration spent = server.process().info().totalCpuDuration().orElseThrow().minus(before);
    return new Cost(time, spent.toMillis() / (double) count);
  }

  /** The commands take turns, so that a change in the machine's load falls on all of them. */
  private static List<Cost> costs(int rounds, List<ProcessBuilder> commands) throws Exception {
    Cost[][] samples = new Cost[commands.size()][rounds];
    for (ProcessBuilder command : commands) {
      cost(command);
    }
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < samples.length; i++) {
        samples[i][round] = cost(commands.get(i));
      }
    }
    return Arrays.stream(samples)
        .map(
            each ->
                new Cost(
                    Arrays.stream(each).mapToDouble(Cost::time).sorted().toArray()[rounds / 2],
                    Arrays.stream(each).mapToDouble(Cost::processor).sum() / rounds))
        .toList();
  }

  private static Cost cost(ProcessBuilder command) throws Exception {
    command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
    double spent = processorTimeOfChildren();
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException(command.command() + " failed");
    }
    return new Cost((System.nanoTime() - start) / 1e6, processorTimeOfChildren() - spent);
  }

  /** Linux counts it in steps of 10 ms, in the 14th and 15th field after the program's name. */
  private static double processorTimeOfChildren() throws IOException {
    String stat = Files.readString(Path.of("/proc/self/stat"));
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return 10.0 * (Long.parseLong(fields[13]) + Long.parseLong(fields[14]));
  }

  private static void compare(
      String what, Cost own, String name, List<Cost> baseline, String target) {
    Optional<Cost> other = baseline.stream().findFirst();
    row(
        what,
        number(own.time, " ms"),
        name,
        other.map(its -> number(its.time, " ms")).orElse(""),
        other.map(its -> number(own.time / its.time, "")).orElse(""),
        target,
        other.map(its -> number(own.processor / its.processor, "")).orElse(""));
  }
}
