package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.median;
import static hors.tests.benchmark.Benchmark.millis;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import hors.analysis.result.Analysis;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.testing.TestSchemes;
import hors.tests.PublicProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Three formulas that suit any scheme on the public ones, and a formula beside its automaton. */
final class FormulaBenchmark {
  private FormulaBenchmark() {}

  static void run(Path folder, List<PublicProblem> problems) throws Exception {
    Path output = folder.resolve("stdout");
    header("Formula", "Decided within 5 s", "One run on all");
    for (String formula : List.of("F _leaf", "G !_bottom", "AG EF _leaf")) {
      ProcessBuilder command = ProcessCost.hors("verify", "--timeout", "5", "--formula", formula);
      problems.forEach(problem -> command.command().add(problem.path().toString()));
      ProcessCost cost =
          ProcessCost.of(command.redirectErrorStream(true).redirectOutput(output.toFile()), 3600);
      long decided =
          Files.readAllLines(output).stream()
              .filter(line -> line.matches(".*: (satisfied|violated)"))
              .count();
      row("`" + formula + "`", decided + " of " + problems.size(), number(cost.seconds(), " s"));
    }
    String rules = Family.MAIN.text(10_000) + "Never -> fail.\n";
    Analysis formula = TestSchemes.valid(rules + "%BEGINSPEC G !fail. %ENDSPEC");
    Analysis automaton = TestSchemes.valid(rules + "%BEGINA q a -> q q. q b -> q. q c -> . %ENDA");
    header("`G !fail` on 10,000 rules", "As an automaton", "Ratio");
    warm(automaton);
    double asFormula = warm(formula);
    double asAutomaton = warm(automaton);
    row(number(asFormula, " ms"), number(asAutomaton, " ms"), number(asFormula / asAutomaton, ""));
  }

  private static double warm(Analysis file) throws Exception {
    return median(
        10, 31, () -> millis(() -> new PropertyCheck(file).decideAll(Duration.ofMinutes(1))));
  }
}
