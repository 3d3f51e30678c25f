package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.count;
import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.median;
import static hors.tests.benchmark.Benchmark.millis;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.PropertyCheck;
import hors.convert.Conversions;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult;
import hors.syntax.scheme.SchemePrinter;
import hors.tests.AutomatonText;
import hors.tests.PublicProblem;
import hors.theory.property.TreeAutomaton;
import hors.theory.support.DeepStack;
import hors.verification.testing.RandomProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** {@code hors verify} on the public problems, with a peer beside it if its path is given. */
final class ModelCheckerBenchmark {
  /** A problem that takes HorSat2 so many seconds gets a process and a row of its own. */
  private static final double HARD = 1;

  /** So do this many of its slowest, or a quick machine would be judged on the two hardest. */
  private static final int FEWEST_HARD = 10;

  private static final double LIMIT = 600;

  /** HorSat2 overflows a stack of the usual size on one problem. */
  private static final String WITH_DEEP_STACK = "ulimit -s $(ulimit -Hs); exec \"$0\" \"$@\"";

  private record Times(double elapsed, double processor) {
    static Times of(ProcessCost cost) {
      return new Times(cost.seconds(), cost.processorSeconds());
    }

    Times plus(Times other) {
      return new Times(elapsed + other.elapsed, processor + other.processor);
    }

    Times over(Times other) {
      return new Times(elapsed / other.elapsed, processor / other.processor);
    }

    String text(String unit) {
      return number(elapsed, unit) + " (" + number(processor, unit) + ")";
    }
  }

  private final Path folder;
  private final Path output;
  private final List<PublicProblem> problems;
  private final Map<PublicProblem, Times> peerTimes = new LinkedHashMap<>();

  ModelCheckerBenchmark(Path folder, List<PublicProblem> problems) {
    this.folder = folder;
    this.problems = problems;
    output = folder.resolve("stdout");
  }

  void run(Optional<String> horsat) throws Exception {
    // The first run may make the class archive.
    verify(problems.subList(0, 1));
    for (PublicProblem problem : problems) {
      if (horsat.isPresent() && !problem.isOpen()) {
        peerTimes.put(problem, runHorsat(horsat.get(), problem));
      }
    }
    wholeProcesses();
    warmProcess();
    growth();
  }

  /** The problems with an odd priority, beside HomuSat, which lies in its own checkout. */
  void runParity(Path table, Optional<String> homusat) throws Exception {
    verify(problems.subList(0, 1));
    List<String> rows = Files.readAllLines(table);
    for (int i = 0; i < problems.size() && homusat.isPresent(); i++) {
      Path file = Path.of(homusat.get()).resolveSibling(rows.get(i + 1).split("\t", -1)[2]);
      ProcessBuilder command =
          new ProcessBuilder("sh", "-c", WITH_DEEP_STACK, homusat.get(), "-f", file.toString());
      ProcessCost cost =
          ProcessCost.of(command.redirectErrorStream(true).redirectOutput(output.toFile()), LIMIT);
      if (cost.status() != 0) {
        throw new IllegalStateException("HomuSat on " + file + ": " + Files.readString(output));
      }
      peerTimes.put(problems.get(i), Times.of(cost));
    }
    header("Problems", "`hors verify`", "HomuSat", "Ratio");
    compare("all " + problems.size() + ", in one run", problems);
    double slowest = 0;
    for (PublicProblem problem : problems) {
      slowest =
          Math.max(
              slowest,
              Math.max(
                  verify(List.of(problem)).seconds(), verify(List.of(dual(problem))).seconds()));
    }
    row("the slowest of them and their duals, alone", number(slowest, " s"), "", "");
    warmProcess();
    header("Rules", "`hors verify`");
    ProcessCost smaller = null;
    for (int size : List.of(1_000, 10_000, 100_000)) {
      // Each branch off the spine must end.
      Path file =
          Files.writeString(
              folder.resolve("property.hrs"), main(size) + "%BEGINP q -> 2. r -> 1. %ENDP\n");
      ProcessCost cost = verify(List.of(new PublicProblem(file, "satisfied", Double.NaN)));
      row(count(size), CommandBenchmark.describe(cost, smaller));
      smaller = cost;
    }
  }

  /** The duals of all the problems must get the opposite answers. */
  void runDuals() throws Exception {
    List<PublicProblem> duals = new ArrayList<>();
    for (PublicProblem problem : problems) {
      duals.add(dual(problem));
    }
    header("Problems", "`hors verify`");
    row("the duals of all " + duals.size() + ", in one run", Times.of(verify(duals)).text(" s"));
  }

  private PublicProblem dual(PublicProblem problem) throws IOException {
    SchemeAnalysis file = problem.analysis();
    TreeAutomaton dual =
        RandomProperties.dual((TreeAutomaton) file.properties().get(0).meaning(), file.typed());
    String text =
        "%BEGING\n"
            + DeepStack.call(() -> SchemePrinter.file(file.typed().rules()))
                .replaceAll("%(BEGIN|END)G", "")
            + "%ENDG\n"
            + AutomatonText.of(dual, file.typed());
    Path written =
        Files.writeString(folder.resolve("dual-" + problems.indexOf(problem) + ".hrs"), text);
    return new PublicProblem(written, problem.oppositeAnswer(), Double.NaN);
  }

  private void wholeProcesses() throws Exception {
    header("Problems", "`hors verify`", "HorSat2", "Ratio");
    List<PublicProblem> easy = new ArrayList<>();
    List<Times> ratios = new ArrayList<>();
    double[] rising =
        problems.stream().filter(each -> !each.isOpen()).mapToDouble(this::peerSeconds).toArray();
    Arrays.sort(rising);
    double hard = Math.min(HARD, rising[Math.max(0, rising.length - FEWEST_HARD)]);
    for (PublicProblem problem : problems) {
      if (peerSeconds(problem) < hard) {
        easy.add(problem);
      } else if (!problem.isOpen()) {
        compare("`" + problem + "`", List.of(problem)).ifPresent(ratios::add);
      }
    }
    if (!ratios.isEmpty()) {
      Times mean = new Times(mean(ratios, Times::elapsed), mean(ratios, Times::processor));
      row("their geometric mean", "", "", mean.text(""));
    }
    compare("the other " + easy.size() + ", in one run", easy);
    for (PublicProblem problem : problems) {
      if (problem.isOpen()) {
        row("`" + problem + "`", Times.of(verify(List.of(problem))).text(" s"), "no answer", "");
      }
    }
  }

  private double peerSeconds(PublicProblem problem) {
    Times measured = peerTimes.get(problem);
    return measured == null ? problem.horsatSeconds() : measured.processor;
  }

  /** Prints a row for the median of three runs, and gives its ratio if the peer has run. */
  private Optional<Times> compare(String label, List<PublicProblem> batch) throws Exception {
    List<Times> runs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      runs.add(Times.of(verify(batch)));
    }
    runs.sort((a, b) -> Double.compare(a.elapsed, b.elapsed));
    Optional<Times> theirs =
        batch.stream().filter(peerTimes::containsKey).map(peerTimes::get).reduce(Times::plus);
    Optional<Times> ratio = theirs.map(runs.get(1)::over);
    row(
        label,
        runs.get(1).text(" s"),
        theirs.map(times -> times.text(" s")).orElse(""),
        ratio.map(times -> times.text("")).orElse(""));
    return ratio;
  }

  private void warmProcess() throws Exception {
    List<Double> times = new ArrayList<>();
    for (PublicProblem problem : problems) {
      SchemeAnalysis file = problem.analysis();
      double first = millis(() -> new PropertyCheck(file).decideAll(Duration.ofMinutes(1)));
      times.add(
          first > 500
              ? first
              : median(
                  0,
                  3,
                  () -> millis(() -> new PropertyCheck(file).decideAll(Duration.ofMinutes(1)))));
    }
    times.sort(null);
    header("A warm process", "Time");
    row("the median problem", number(times.get(times.size() / 2), " ms"));
    row("nine in ten problems", "at most " + number(times.get(times.size() * 9 / 10), " ms"));
  }

  private void growth() throws Exception {
    header("Family", "Rules", "`hors verify`");
    for (String family : List.of("main", "tower")) {
      ProcessCost smaller = null;
      for (int size : List.of(1_000, 10_000, 100_000)) {
        String text = family.equals("main") ? main(size) : tower(size);
        Path file = Files.writeString(folder.resolve("property.hrs"), text);
        ProcessCost cost = verify(List.of(new PublicProblem(file, "satisfied", Double.NaN)));
        row(family, count(size), CommandBenchmark.describe(cost, smaller));
        smaller = cost;
      }
    }
  }

  /** An infinite spine of a's, with only b's and a c to the left of each. */
  private static String main(int size) {
    return "%BEGING\n"
        + Family.MAIN.text(size)
        + "%ENDG\n%BEGINA\nq a -> r q.\nr b -> r.\nr c -> .\n%ENDA\n";
  }

  /** A word of a's whose length is doubly exponential in the size, and even. */
  private static String tower(int size) {
    StringBuilder text = new StringBuilder("S -> F0 a c.\n");
    for (int i = 0; i < size; i++) {
      text.append("F%d f x -> F%d (F%d f) x.\n".formatted(i, i + 1, i + 1));
    }
    text.append("F%d f x -> f (f x).\n".formatted(size));
    return "%BEGING\n"
        + text
        + "%ENDG\n%BEGINA\neven a -> odd.\nodd a -> even.\neven c -> .\n%ENDA\n";
  }

  /** One run of the real command, which must give every problem its answer. */
  private ProcessCost verify(List<PublicProblem> batch) throws Exception {
    ProcessBuilder command = ProcessCost.hors("verify", "--format", "json");
    batch.forEach(problem -> command.command().add(problem.path().toString()));
    command.redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    ProcessCost cost = ProcessCost.of(command, LIMIT);
    JsonArray files =
        JsonParser.parseString(Files.readString(output)).getAsJsonObject().getAsJsonArray("files");
    for (int i = 0; i < batch.size(); i++) {
      String result = files.get(i).getAsJsonObject().get("result").getAsString();
      PublicProblem problem = batch.get(i);
      if (!(problem.isOpen() ? List.of("satisfied", "violated") : List.of(problem.answer()))
          .contains(result)) {
        throw new IllegalStateException(problem + " is " + result);
      }
    }
    return cost;
  }

  /** HorSat2 is asked for no counterexample, since it overflows its stack on the longest ones. */
  private Times runHorsat(String program, PublicProblem problem) throws Exception {
    ConversionResult export = Conversions.export(ExportTarget.HORSAT).apply(problem.analysis());
    Path converted =
        Files.writeString(folder.resolve("horsat.hrs"), ((ConversionResult.Done) export).text());
    String expected = problem.answer().equals("satisfied") ? "is satisfied" : "is NOT satisfied";
    for (Path file : List.of(problem.path(), converted)) {
      ProcessBuilder command =
          new ProcessBuilder("sh", "-c", WITH_DEEP_STACK, program, "-noce", file.toString());
      command.redirectErrorStream(true).redirectOutput(output.toFile());
      ProcessCost cost = ProcessCost.of(command, LIMIT);
      if (Files.readString(output).contains(expected)) {
        return Times.of(cost);
      }
    }
    throw new IllegalStateException("HorSat2 on " + problem + ": " + Files.readString(output));
  }

  private static double mean(List<Times> ratios, ToDoubleFunction<Times> part) {
    return Math.exp(ratios.stream().mapToDouble(part).map(Math::log).average().orElseThrow());
  }
}
