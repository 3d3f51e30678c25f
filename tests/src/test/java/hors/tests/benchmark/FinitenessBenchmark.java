package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import com.google.gson.JsonParser;
import hors.tests.FinitenessProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** {@code hors finiteness} on the public files, with InfSat beside it if its path is given. */
final class FinitenessBenchmark {
  private static final double INFSAT_LIMIT = 10;
  private static final double LIMIT = 600;

  /** With {@code -q}, InfSat's exit status is its answer: infinite, unknown or finite. */
  private static final List<Integer> INFSAT_ANSWERS = List.of(0, 1, 42);

  private static final String WITH_LIMITS =
      "ulimit -s $(ulimit -Hs); ulimit -v 4000000; exec \"$0\" \"$@\"";

  private record Run(ProcessCost cost, List<String> results) {}

  private FinitenessBenchmark() {}

  static void run(Path folder, List<FinitenessProblem> problems, Optional<String> infsat)
      throws Exception {
    Path output = folder.resolve("stdout");
    List<FinitenessProblem> answered = problems.stream().filter(each -> !each.isOpen()).toList();
    // The first run may make the class archive.
    decide(answered.subList(answered.size() - 1, answered.size()), output);
    List<ProcessCost> runs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Run run = decide(answered, output);
      if (!run.results.equals(answered.stream().map(FinitenessProblem::answer).toList())) {
        throw new IllegalStateException("an answer is wrong; see " + output);
      }
      runs.add(run.cost);
    }
    runs.sort(Comparator.comparingDouble(ProcessCost::seconds));
    ProcessCost ours = runs.get(1);
    header("Files", "Program", "Elapsed", "Processor");
    String all = "the " + answered.size() + " with a known answer";
    times(all, "`hors finiteness`, in one run", ours.seconds(), ours.processorSeconds(), " s");
    if (infsat.isPresent()) {
      compare(infsat.get(), answered, ours);
    }
    for (FinitenessProblem problem : problems) {
      if (problem.isOpen()) {
        Run run = decide(List.of(problem), output);
        String name = "`" + problem.path().getFileName() + "`";
        String program = "`hors finiteness`: `" + run.results.get(0) + "`";
        times(name, program, run.cost.seconds(), run.cost.processorSeconds(), " s");
      }
    }
  }

  private static void compare(String infsat, List<FinitenessProblem> problems, ProcessCost ours)
      throws Exception {
    double elapsed = 0;
    double processor = 0;
    int unanswered = 0;
    for (FinitenessProblem problem : problems) {
      ProcessBuilder command =
          new ProcessBuilder("sh", "-c", WITH_LIMITS, infsat, "-q", problem.path().toString());
      command.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
      ProcessCost cost = ProcessCost.of(command, INFSAT_LIMIT);
      elapsed += cost.seconds();
      processor += cost.processorSeconds();
      unanswered += INFSAT_ANSWERS.contains(cost.status()) ? 0 : 1;
    }
    times("", "InfSat, with no answer on " + unanswered, elapsed, processor, " s");
    times("", "ratio", ours.seconds() / elapsed, ours.processorSeconds() / processor, "");
  }

  private static void times(
      String files, String program, double elapsed, double processor, String unit) {
    row(files, program, number(elapsed, unit), number(processor, unit));
  }

  private static Run decide(List<FinitenessProblem> batch, Path output) throws Exception {
    ProcessBuilder command = ProcessCost.hors("finiteness", "--format", "json");
    batch.forEach(problem -> command.command().add(problem.path().toString()));
    command.redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    ProcessCost cost = ProcessCost.of(command, LIMIT);
    return new Run(
        cost,
        JsonParser.parseString(Files.readString(output))
            .getAsJsonObject()
            .getAsJsonArray("files")
            .asList()
            .stream()
            .map(file -> file.getAsJsonObject().get("result").getAsString())
            .toList());
  }
}
