package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hors.analysis.Analyzer;
import hors.analysis.PropertyChoice;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.RandomAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.syntax.text.FileFormat;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.DeepStack;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.tree.Evaluator;
import hors.verification.Decision;
import hors.verification.ModelChecker;
import hors.verification.TimeAndMemoryLimit;
import hors.verification.testing.AcceptanceOracle;
import hors.verification.testing.RandomProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The model checker on the public problems, and on what the conversions make of a problem. */
class CorpusVerificationTest extends CountingProperties {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  /** The exports that have room for a property, and all other conversions of a scheme. */
  private static final List<Conversion> CONVERSIONS =
      Stream.concat(
              Stream.of(ExportTarget.HRS, ExportTarget.HORSAT).map(Conversions::export),
              Conversions.ALL.stream().filter(each -> each.input() != Conversion.Input.AUTOMATON))
          .toList();

  private final Map<String, Integer> comparisons = new HashMap<>();

  @NeedsCorpus
  @TestFactory
  Stream<DynamicTest> everyPublicProblemIsDecidedAndAgreesWithHorsat() throws IOException {
    return DynamicTest.stream(
        problems().stream(),
        PublicProblem::toString,
        problem -> {
          String answer = answer(problem.analysis());
          assertThat(problem.answer()).isIn(answer, "unknown");
        });
  }

  @NeedsCorpus
  @Test
  void rewritesKeepTheAnswersOfPublicProblems() throws IOException {
    Map<String, Integer> compared = new HashMap<>();
    for (PublicProblem problem : problems()) {
      if (problem.horsatSeconds() < 0.1 && Files.size(problem.path()) < 2000) {
        SchemeAnalysis input = problem.analysis();
        for (Conversion conversion : CONVERSIONS) {
          if (conversion.newFile() != FileFormat.PDA) {
            compared.merge(
                problem.answer(),
                assertSameAnswer(input, problem.answer(), conversion, Set.of()),
                Integer::sum);
          }
        }
      }
    }
    assertThat(compared.get("satisfied")).isGreaterThan(130);
    assertThat(compared.get("violated")).isGreaterThan(20);
  }

  @Property(seed = "4", tries = 60)
  @Goal(what = "satisfied", least = 100)
  @Goal(what = "violated", least = 100)
  void everyConversionKeepsTheAnswer(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int order, @ForAll boolean bound) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, bound);
    TreeAutomaton property = RandomProperties.of(seed, scheme, seed % 3 == 0);
    if (property.lines().isEmpty()) {
      return;
    }
    SchemeAnalysis input = TestSchemes.valid(text(scheme, property));
    String answer = answer(input);
    for (Conversion conversion : CONVERSIONS) {
      List<Set<ConversionOption>> choices = new ArrayList<>(List.of(Set.of()));
      conversion.options().forEach(option -> choices.add(Set.of(option)));
      for (Set<ConversionOption> options : choices) {
        int compared = assertSameAnswer(input, answer, conversion, options);
        tally(answer, compared);
        comparisons.merge(conversion.id() + options + " " + answer, compared, Integer::sum);
      }
    }
  }

  @Property(seed = "6", tries = 30)
  @Goal(what = "satisfied", least = 15)
  @Goal(what = "violated", least = 15)
  void everyConversionKeepsTheAnswerOfAParityAutomaton(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int order) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, seed % 2 == 0);
    TreeAutomaton property = RandomProperties.withPriorities(seed, scheme, seed % 3 == 0);
    if (!property.lines().isEmpty()) {
      SchemeAnalysis input = TestSchemes.valid(text(scheme, property));
      String answer = answer(input);
      for (Conversion conversion : CONVERSIONS) {
        tally(answer, assertSameAnswer(input, answer, conversion, Set.of()));
      }
    }
  }

  @AfterProperty
  void eachConversionWasComparedOnBothAnswers() {
    comparisons.forEach((what, count) -> assertThat(count).as(what).isGreaterThanOrEqualTo(4));
  }

  /** Gives 1, or 0 if the conversion is refused. An automaton is converted back to a scheme. */
  private static int assertSameAnswer(
      SchemeAnalysis input, String answer, Conversion conversion, Set<ConversionOption> options) {
    ConversionResult result = conversion.apply(input, options);
    boolean viaAutomaton = conversion.newFile() == FileFormat.PDA;
    if (viaAutomaton && result instanceof ConversionResult.Done done) {
      Analysis automaton = Analyzer.analyze(done.text(), FileFormat.PDA, input.require());
      String sections =
          options.contains(ConversionOption.KEEP_PROPERTY) ? "" : input.propertySections();
      assertThat(answerOf(done.text() + sections, FileFormat.PDA))
          .as(done.text())
          .isEqualTo(answer);
      result = Conversions.SCHEME.apply(automaton);
    }
    if (!(result instanceof ConversionResult.Done done)) {
      return 0;
    }
    if (conversion.id().equals("horsat") && !propertyOf(input).acceptance().acceptsEveryPath()) {
      // HorSat2 has no priorities, so the export asks another question, and must say so.
      assertThat(done.notes()).anyMatch(note -> note.contains("priorit"));
      return 0;
    }
    SchemeAnalysis output = TestSchemes.valid(done.text());
    assertThat(answer(output.typed(), propertyOf(viaAutomaton ? input : output)))
        .as(() -> conversion.id() + options + " of\n" + input.text())
        .isEqualTo(answer);
    return 1;
  }

  @NeedsCorpus
  @TestFactory
  Stream<DynamicTest> everyParityProblemGetsItsAnswerAndItsDualTheOther() throws IOException {
    return DynamicTest.stream(
        problems("parity.tsv").stream(),
        PublicProblem::toString,
        problem -> {
          assertThat(answer(problem.analysis())).isEqualTo(problem.answer());
          assertDualGetsTheOtherAnswer(problem);
        });
  }

  /** The benchmark has the duals of the larger problems too. */
  @NeedsCorpus
  @Test
  void theDualOfASmallProblemGetsTheOtherAnswer() throws IOException {
    List<PublicProblem> small =
        problems().stream()
            .filter(each -> each.horsatSeconds() < 0.1 && each.path().toFile().length() < 600)
            .toList();
    assertThat(small)
        .hasSizeGreaterThan(30)
        .allSatisfy(CorpusVerificationTest::assertDualGetsTheOtherAnswer);
  }

  private static void assertDualGetsTheOtherAnswer(PublicProblem problem) {
    SchemeAnalysis file = problem.analysis();
    assertThat(answer(file.typed(), RandomProperties.dual(propertyOf(file), file.typed())))
        .isEqualTo(problem.oppositeAnswer());
  }

  @NeedsCorpus
  @Test
  void everyPublicFormulaGetsItsAnswer() throws IOException {
    List<String> rows = Files.readAllLines(folder().resolve("temporal.tsv"));
    assertThat(rows).hasSizeGreaterThan(200);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      String rules =
          new PublicProblem(folder().resolve(cells[0]), cells[2], Double.NaN)
              .analysis()
              .textBeforeProperties();
      assertThat(
              answerOf(rules + "\n" + PropertyChoice.sectionOf(List.of(cells[1])), FileFormat.HRS))
          .as(row)
          .isEqualTo(cells[2]);
    }
  }

  @NeedsCorpus
  @Test
  void theAutomataOfSmallProblemsGetTheirAnswers() throws IOException {
    int compared = 0;
    for (PublicProblem problem :
        Stream.concat(problems().stream(), problems("parity.tsv").stream()).toList()) {
      if (!problem.isOpen() && Files.size(problem.path()) < 500) {
        SchemeAnalysis scheme = problem.analysis();
        for (Conversion conversion : List.of(Conversions.CPDA, Conversions.COMPACT_PDA)) {
          if (conversion.apply(scheme) instanceof ConversionResult.Done done) {
            assertThat(answerOf(done.text() + scheme.propertySections(), FileFormat.PDA))
                .as("%s of %s", conversion.id(), problem)
                .isEqualTo(problem.answer());
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(60);
  }

  /** The oracle runs the automaton itself, so a fault in the way to its scheme would show. */
  @Property(seed = "5", tries = 150)
  @Goal(what = "satisfied", least = 30)
  @Goal(what = "violated", least = 30)
  void aRandomAutomatonIsJudgedByItsOwnTree(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int order,
      @ForAll boolean collapsible) {
    String text = RandomAutomata.text(seed, order, collapsible);
    Analysis automaton = Analyzer.analyze(text, FileFormat.PDA, RequireLevel.TYPED);
    TypedScheme scheme = DeepStack.call(() -> automaton.schemeOfTree().orElseThrow());
    TreeAutomaton property = RandomProperties.of(seed, scheme, seed % 2 == 0);
    if (property.lines().stream().anyMatch(line -> line.state().equals(property.initialState()))) {
      String answer = answerOf(text + "\n" + AutomatonText.of(property, scheme), FileFormat.PDA);
      assertThat(answer)
          .as(text)
          .isEqualTo(
              new AcceptanceOracle(property).rejectsPrefix(automaton.tree().orElseThrow(), 400)
                  ? "violated"
                  : "satisfied");
      tally(answer, 1);
    }
  }

  private static String answerOf(String text, FileFormat format) {
    return new PropertyCheck(Analyzer.analyze(text, format, RequireLevel.TYPED))
        .decideAll(AMPLE)
        .result()
        .id();
  }

  private static Path folder() {
    Path folder = Path.of(System.getProperty("hors.corpus")).resolve("../problems").normalize();
    assumeTrue(Files.isDirectory(folder), "there is no folder `problems` beside the corpus");
    return folder;
  }

  private static List<PublicProblem> problems() throws IOException {
    return problems("expected.tsv");
  }

  private static List<PublicProblem> problems(String table) throws IOException {
    List<PublicProblem> problems = PublicProblem.in(folder(), table);
    assertThat(problems).map(PublicProblem::answer).contains("satisfied", "violated");
    return problems;
  }

  private static TreeAutomaton propertyOf(SchemeAnalysis file) {
    WrittenProperty property = file.properties().get(0);
    assertThat(property.objections()).isEmpty();
    return (TreeAutomaton) property.meaning();
  }

  private static String answer(SchemeAnalysis file) {
    return answer(file.typed(), propertyOf(file));
  }

  private static String answer(TypedScheme scheme, TreeAutomaton property) {
    Decision decision = new ModelChecker(scheme).decide(property, TimeAndMemoryLimit.of(AMPLE));
    if (decision instanceof Decision.Violated violated) {
      new AcceptanceOracle(property).check(violated.counterexample(), Evaluator.treeOf(scheme));
      if (property.acceptance().acceptsEveryPath()) {
        assertThat(violated.counterexample().rejection()).isPresent();
      }
      return "violated";
    }
    assertThat(decision).isEqualTo(new Decision.Satisfied());
    return "satisfied";
  }

  private static String text(TypedScheme scheme, TreeAutomaton property) {
    return "%BEGING\n"
        + TestSchemes.text(scheme.scheme())
        + "%ENDG\n"
        + AutomatonText.of(property, scheme);
  }
}
