package hors.ide.view;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.testing.TestSchemes;
import hors.ide.EditorFile;
import hors.ide.verification.PropertyVerification;
import hors.syntax.text.FileFormat;
import hors.theory.support.DeepStack;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CounterexampleViewTest {
  private static final String LOCK =
      """
      S -> Loop end.
      Loop k -> br k (lock (Loop k)).
      %BEGINA
      free br -> free free.
      free end -> .
      free lock -> held.
      held br -> top held.
      %ENDA
      """;

  private EditorFile file;

  private void open(String text) {
    Analysis analysis = TestSchemes.analyze(text, FileFormat.HRS);
    file = new EditorFile(analysis); file.verification().ask(Duration.ofMinutes(2));
  }

  private void verify(String text) {
    open(text);
    file.verification().runs().forEach(run -> run.make(() -> {}));
  }

  private View view(TreeView.Opening... openings) {
    return DeepStack.call(() -> CounterexampleView.of(file, null, List.of(openings), false));
  }

  private List<String> items(View view) {
    String text = file.analysis().text();
    return view.items().stream()
        .map(
            item ->
                item.key()
                    + "|"
                    + item.kind()
                    + "|"
                    + (item.range() == null ? "" : item.range().in(text)))
        .toList();
  }

  private View step(View from, String move, int child) {
    List<Integer> path = from == null ? List.of() : from.run().path();
    int step = from == null ? 1 : from.run().step();
    return StepView.of(file, new StepView.Params(path, step, move, child, true, null, 640, false));
  }

  @Test
  void eachNodeLeadsToItsTermAndEachStateToItsTransition() {
    verify(LOCK);
    assertThat(items(view()))
        .containsExactly(
            "|node|br",
            "state |state|free br -> free free.",
            "1|folded|",
            "2|node|lock",
            "state 2|state|free lock -> held.",
            "2.1|node|br",
            "state 2.1|state|held br -> top held.",
            "2.1.1|folded|",
            "2.1.2|rejected|lock",
            "state 2.1.2|state|held",
            "2.1.2.1|folded|");
    assertThat(view().message()).contains("state `held` has no transition for `lock`");
    assertThat(view().svg().split("line edge fault", -1)).hasSize(1 + 3);
  }

  @Test
  void whatLiesBesideThePathUnfoldsAndThePathFolds() {
    verify(LOCK);
    assertThat(items(view(new TreeView.Opening("2.1.1", 2, 0)))).contains("2.1.1|node|end");
    assertThat(items(view(new TreeView.Opening("2", 1, 0)))).endsWith("2.1|folded|");
  }

  @Test
  void aLongPathShowsItsEnd() {
    verify(
        "S -> "
            + "T (".repeat(10)
            + "B"
            + ")".repeat(10)
            + " bad. T f x -> f (f x). B x -> br x ok. %BEGINA q br -> q q. q ok -> . %ENDA");
    View view = view(new TreeView.Opening("2", 1, 0));
    assertThat(view.svg()).contains("… 925 more");
    assertThat(items(view)).contains("2|node|ok", "1" + ".1".repeat(98) + "|rejected|bad");
  }

  @Test
  void anAlternatingPropertyHasASubtree() {
    verify("S -> br x y. %BEGINATA q br -> (1,q) \\/ (2,q) \\/ (2,r). q x -> false. %ENDATA");
    assertThat(items(view()))
        .contains("1|rejected|x", "state 1|state|q x -> false.", "2|rejected|y");
    assertThat(view().svg()).contains(">q, r<");
  }

  @Test
  void itNeitherWaitsNorInventsOne() {
    open(LOCK);
    assertThat(view().svg()).isNull();
    assertThat(view().message()).contains("being verified");
    verify(LOCK.replace("%ENDA", "held lock -> held. %ENDA"));
    assertThat(view().message()).isEqualTo("The property is satisfied.");
    assertThat(view().items()).isEqualTo(TreeView.of(file, List.of(), false).items());
  }

  @Test
  void theStepperFollowsItUnlessTheUserChoosesAnotherBranch() {
    verify(LOCK);
    View fork = step(null, "terminal", 0);
    assertThat(fork.run().onward()).isEqualTo(2);
    assertThat(step(fork, "forward", 0).run().path()).containsExactly(2);
    assertThat(step(fork, "forward", 1).message()).contains("has left");
    View end = step(fork, "rejection", 0);
    assertThat(end.run().path()).containsExactly(2, 1, 2);
    assertThat(end.run().range().in(LOCK)).contains("lock");
    assertThat(end.message()).contains("violated");
  }

@Test
void theCallsLeadDownItWithTheirArguments() {
verify(LOCK);
View second = CallView.of(file, null, 1, "forward", 400, false);
View end = CallView.of(file, null, 2, "rejection", 400, false);

assertThat(second.svg()).contains("Step 2 of 7: call of Loop", "k = end");
assertThat(second.walk().range().in(LOCK)).isEqualTo("Loop end");
assertThat(CallView.of(file, null, 2, "terminal", 400, false).message()).startsWith("Node 1 of 4: `br`");
assertThat(end.walk().range().in(LOCK)).isEqualTo("lock (Loop k)");
assertThat(end.message()).contains("violated");
assertThat(CallView.of(file, null, 6, "back", 400, false).walk().range().in(LOCK)).isEqualTo("Loop k");
}
}
