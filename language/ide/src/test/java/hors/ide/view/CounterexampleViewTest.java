package hors.ide.view;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.testing.TestSchemes;
import hors.ide.EditorFile;
import hors.syntax.text.FileFormat;
import hors.theory.support.DeepStack;
import java.time.Duration;
import java.util.List;
import java.util.Set;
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
  private Set<Integer> openedRuns = Set.of();

  private void open(String text) {
    Analysis analysis = TestSchemes.analyze(text, FileFormat.HRS);
    file = new EditorFile(analysis);
    file.verification().ask(Duration.ofMinutes(2));
  }

  private void verify(String text) {
    open(text);
    file.verification().runs().forEach(run -> run.make(() -> {}));
  }

  private View view(TreeView.Opening... openings) {
    return DeepStack.call(
        () -> CounterexampleView.of(file, null, List.of(openings), openedRuns, false));
  }

  private List<String> items(View view) {
    String text = file.analysis().text();
    return view.items().stream()
        .filter(item -> !item.kind().equals("rule"))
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
    assertThat(view().svg()).contains("⋮ 1023 nodes");
    assertThat(items(view()))
        .contains("run 1|run|")
        .anyMatch(item -> item.startsWith("1.1|rejected|"));

    openedRuns = Set.of(1);
    View view = view(new TreeView.Opening("2", 1, 0));
    assertThat(view.svg()).contains("… 925 more");
    assertThat(items(view)).contains("2|node|ok", "1" + ".1".repeat(98) + "|rejected|x");
  }

  @Test
  void aLoopIsAnArrowBackAndEachNodeNamesItsRule() {
    verify(
        "S -> br (unlock S) (lock Spin). Spin -> work Spin. %BEGINSPEC fine: G !end. released: G (lock -> F unlock). %ENDSPEC");

    assertThat(view().message()).startsWith("`released` is violated").contains("`Spin` (line 1)");
    assertThat(view().svg()).contains("arrow", "repeats for ever", ">F unlock<", ">Spin<");
    assertThat(
            DeepStack.call(() -> CounterexampleView.of(file, "fine", List.of(), Set.of(), false))
                .message())
        .isEqualTo("The property `fine` is satisfied.");
  }

  @Test
  void anAutomatonHasOneTooAndAMissingNodeIsDrawn() {
    Analysis automaton =
        Analyzer.analyze(
            "%BEGINPDA order 1. start p z. p _ -> emit br q r. q _ -> emit e. r _ -> goto r. %ENDPDA %BEGINSPEC G !_bottom. %ENDSPEC",
            FileFormat.PDA, RequireLevel.TYPED);
    file = new EditorFile(automaton);
    file.verification().ask(Duration.ofMinutes(2));
    file.verification().runs().forEach(run -> run.make(() -> {}));

    assertThat(view().svg()).contains(">⊥<");
    assertThat(items(view(new TreeView.Opening("1", 1, 0))))
        .anyMatch(item -> item.startsWith("1|node|"));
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
    assertThat(CallView.of(file, null, 2, "terminal", 400, false).message())
        .startsWith("Node 1 of 4: `br`");
    assertThat(end.walk().range().in(LOCK)).isEqualTo("lock");
    assertThat(end.message()).contains("violated");
    assertThat(CallView.of(file, null, 6, "back", 400, false).walk().range().in(LOCK))
        .isEqualTo("Loop k");
  }
}
