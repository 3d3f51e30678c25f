package hors.ide.view;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.ide.EditorFile;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewsTest {

  private static final String PAPER = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";

  private EditorFile file;

  private void open(String text) {
    file = new EditorFile(Analyzer.analyze(text, FileFormat.HRS, RequireLevel.DEFAULT));
  }

  private View tree(TreeView.Opening... openings) {
    return View.drawn(file, () -> TreeView.of(file, List.of(openings), false));
  }

  private View graph(int line) {
    return View.drawn(
        file, () -> GraphView.of(file, file.analysis().lines().offset(line, 0), true));
  }

  private View move(View from, String move, int child) {
    return step(
        new StepView.Params(
            from.run().path(), from.run().step(), move, child, false, null, 640, false));
  }

  private View start() {
    return step(new StepView.Params(null, 0, null, 0, false, null, 640, false));
  }

  private View step(StepView.Params params) {
    return View.drawn(file, () -> StepView.of(file, params));
  }

  private static View.Item item(View view, String key) {
    return view.items().stream().filter(item -> item.key().equals(key)).findAny().orElseThrow();
  }

  @Test
  void aTreeUnfoldsAndFoldsWhereItIsAsked() {
    open(PAPER);
    assertThat(item(tree(), "2.1").range()).isEqualTo(new Span(7, 8));
    assertThat(item(tree(), "2.2.1.1.1.1").kind()).isEqualTo("folded");
    assertThat(item(tree(new TreeView.Opening("2.2.1.1.1.1", 2, 0)), "2.2.1.1.1.1.1").kind())
        .isEqualTo("node");
    assertThat(tree(new TreeView.Opening("2", 1, 0)).items())
        .extracting(View.Item::key)
        .containsExactly("", "1", "2", "2.1", "2.2");
  }

  @Test
  void aBudgetRisesOnlyForItsNodeAndOnlySoFar() {
    open("S -> br L L. L -> L.");
    View view = tree(new TreeView.Opening("1", 1, Long.MAX_VALUE));
    assertThat(item(view, "1").kind()).isEqualTo("out-of-steps");
    assertThat(item(view, "1").steps()).isEqualTo(10_000_000);
    assertThat(item(view, "2").steps()).isEqualTo(100_000);
  }

  @Test
  void aFileWithErrorsHasAMessageAndNoPicture() {
    open("S -> a (.");
    assertThat(List.of(tree(), graph(0), start()))
        .allMatch(view -> view.svg() == null && view.message().contains("errors"));
  }

  @Test
  void aSmallGraphIsTheSameFromEveryLiveRuleAndGainsADeadOneAtTheCursor() {
    open(PAPER + "Dead -> a.");
    assertThat(graph(2).svg()).isEqualTo(graph(0).svg()).doesNotContain("Dead");
    assertThat(graph(3).svg()).contains("Dead = λ", "S = λ");
    assertThat(graph(1).scope()).isEqualTo(new Span(10, 25));
    assertThat(graph(1).tikz()).contains("\\begin{tikzpicture}");
  }

  @Test
  void aLargeGraphFollowsTheCursor() {
    open(
        IntStream.range(0, 400)
            .mapToObj(i -> "F" + i + " -> a F" + (i + 1) % 400 + ".\n")
            .collect(Collectors.joining()));
    assertThat(graph(200).svg())
        .contains("F199 = ", "F200 = ", "F201 = ", "of 400 rules")
        .doesNotContain("F0 = ");
  }

  @Test
  void theStepperWaitsForABranchAndComesBackToTheSamePicture() {
    open(PAPER);
    View fork = move(start(), "terminal", 0);
    assertThat(fork.run().successors()).isEqualTo(2);
    assertThat(move(fork, "forward", 3).message()).contains("from 1 to 2");
    View second = move(fork, "forward", 2);
    assertThat(second.run().path()).containsExactly(2);
    assertThat(move(second, "back", 0)).isEqualTo(fork);
    assertThat(move(start(), "back", 0)).isEqualTo(start());
    assertThat(move(move(fork, "terminal", 1), "forward", 0).message()).contains("leaf");
  }

  @Test
  void afterAnEditTheStepperKeepsWhatItCanOfItsPlace() {
    open(PAPER);
    View deep = move(move(start(), "terminal", 0), "terminal", 2);
    open("S -> a e.");
    assertThat(move(deep, null, 0).run())
        .extracting(StepView.Run::step, StepView.Run::path)
        .containsExactly(2, List.of());
  }

  @Test
  void theSearchForADifferingCollapseSaysWhatItFound() {
    open("S -> F g e.\nF f x -> br (f x) (br (F (F f) (s x)) (F (k x) e)).");
    assertThat(move(start(), "difference", 0).svg())
        .contains("Stack: not safe", "After collapse", "After pop2");
    open("S -> F a. F f -> f S.");
    assertThat(move(start(), "difference", 0).message()).contains("never differs");
    open("S -> H a. H z -> F (g z). F f -> f e.");
    assertThat(move(start(), "difference", 0).message()).contains("Every branch ends");
  }
}
