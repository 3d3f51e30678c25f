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
import java.util.Comparator;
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

  /** Another model checker. */
  private interface Peer {
    Times run(PublicProblem problem) throws Exception;
  }

  private record Round(Times own, Times peer) {
    Times ratio() {
      return own.over(peer);
    }
  }

  private final Path folder;
  private final Path output;
  private final List<PublicProblem> problems;

  ModelCheckerBenchmark(Path folder, List<PublicProblem> problems) {
    this.folder = folder;
    this.problems = problems;
    output = folder.resolve("stdout");
  }

  void run(Optional<String> horsat) throws Exception {
    // The first run may make the class archive.
    verify(problems.subList(0, 1));
    wholeProcesses(horsat.map(program -> problem -> runHorsat(program, problem)));
    warmProcess();
    growth();
  }

  /** The problems with an odd priority, beside HomuSat, which lies in its own checkout. */
  void runParity(Path table, Optional<String> homusat) throws Exception {
    verify(problems.subList(0, 1));
    List<String> rows = Files.readAllLines(table);
    Optional<Peer> peer =
        homusat.map(
            program ->
                problem ->
                    runHomusat(
                        program, rows.get(problems.indexOf(problem) + 1).split("\t", -1)[2]));
    header("Problems", "`hors verify`", "HomuSat", "Ratio");
    compare("all " + problems.size() + ", in one run", problems, peer);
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

  private void wholeProcesses(Optional<Peer> peer) throws Exception {
    Map<PublicProblem, Double> seconds = new LinkedHashMap<>();
    for (PublicProblem problem : problems) {
      if (!problem.isOpen()) {
        seconds.put(
            problem,
            peer.isPresent() ? peer.get().run(problem).processor : problem.horsatSeconds());
      }
    }
    List<Double> falling = seconds.values().stream().sorted(Comparator.reverseOrder()).toList();
    double hard = Math.min(HARD, falling.get(Math.min(FEWEST_HARD, falling.size()) - 1));
    header("Problems", "`hors verify`", "HorSat2", "Ratio");
    List<PublicProblem> easy = new ArrayList<>();
    List<Times> ratios = new ArrayList<>();
    for (Map.Entry<PublicProblem, Double> timed : seconds.entrySet()) {
      if (timed.getValue() < hard) {
        easy.add(timed.getKey());
      } else {
        compare("`" + timed.getKey() + "`", List.of(timed.getKey()), peer).ifPresent(ratios::add);
      }
    }
    if (!ratios.isEmpty()) {
      Times mean = new Times(mean(ratios, Times::elapsed), mean(ratios, Times::processor));
      row("their geometric mean", "", "", mean.text(""));
    }
    compare("the other " + easy.size() + ", in one run", easy, peer);
    for (PublicProblem problem : problems) {
      if (problem.isOpen()) {
        row("`" + problem + "`", Times.of(verify(List.of(problem))).text(" s"), "no answer", "");
      }
    }
  }

  /**
   * Prints a row for the median of some rounds, and gives its ratio if there is a peer. The two
   * take turns, so that a change in the machine's load falls on both.
   */
  private Optional<Times> compare(String label, List<PublicProblem> batch, Optional<Peer> peer)
      throws Exception {
    List<Round> rounds = new ArrayList<>();
    for (int i = 0; i < (batch.size() == 1 ? 3 : 7); i++) {
      Times theirs = new Times(0, 0);
      for (int j = 0; j < batch.size() && peer.isPresent(); j++) {
        theirs = theirs.plus(peer.get().run(batch.get(j)));
      }
      rounds.add(new Round(Times.of(verify(batch)), theirs));
    }
    rounds.sort(
        Comparator.comparingDouble(each -> (peer.isPresent() ? each.ratio() : each.own).elapsed));
    Round median = rounds.get(rounds.size() / 2);
    Optional<Times> ratio = peer.map(any -> median.ratio());
    row(
        label,
        median.own.text(" s"),
        peer.isPresent() ? median.peer.text(" s") : "",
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

  /** The file is given by its path in HomuSat's checkout. */
  private Times runHomusat(String program, String file) throws Exception {
    String path = Path.of(program).resolveSibling(file).toString();
    ProcessBuilder command = new ProcessBuilder("sh", "-c", WITH_DEEP_STACK, program, "-f", path);
    ProcessCost cost =
        ProcessCost.of(command.redirectErrorStream(true).redirectOutput(output.toFile()), LIMIT);
    if (cost.status() != 0) {
      throw new IllegalStateException("HomuSat on " + path + ": " + Files.readString(output));
    }
    return Times.of(cost);
  }

  private static double mean(List<Times> ratios, ToDoubleFunction<Times> part) {
    return Math.exp(ratios.stream().mapToDouble(part).map(Math::log).average().orElseThrow());
  }
}
