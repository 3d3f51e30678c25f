package hors.ide.view;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.ide.EditorFile;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import hors.theory.support.DeepStack;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RewriteViewTest {
  private static final String PAPER = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";

  private static View view(String text, List<Integer> redexes, String move) {
    EditorFile file = new EditorFile(Analyzer.analyze(text, FileFormat.HRS, RequireLevel.DEFAULT));
    return DeepStack.call(() -> View.drawn(file, () -> RewriteView.of(file, redexes, move, false)));
  }

  /** The terms of the LaTeX, with the redex in square brackets. */
  private static List<String> terms(View view) {
    return view.derivation()
        .latex()
        .lines()
        .filter(line -> line.startsWith("\\makebox"))
        .map(line -> line.replaceAll("^.*?\\]\\{.*?\\}\\$|\\$\\\\*$", "").replace("\\;", " "))
        .map(line -> line.replaceAll("\\\\mathit\\{(\\w+)\\}", "$1"))
        .map(line -> line.replaceAll("\\\\underline\\{(.*)\\}", "[$1]"))
        .toList();
  }

  @Test
  void runsToTheNextTerminalAndMarksEachRedex() {
    View view = view(PAPER, List.of(), "terminal");
    assertThat(terms(view)).containsExactly("[S]", "[H a]", "[F (g a)]", "g a (g a ([F h]))");
    assertThat(view.derivation().redexes()).containsExactly(0, 0, 0);
    assertThat(view.derivation().range()).isEqualTo(new Span(26, 45));
  }

  @Test
  void anyRedexCanBeChosenButNoPartialApplication() {
    String text = "S -> T I (I e).\nT f x -> f (f x).\nI x -> a x.";
    assertThat(view(text, List.of(0), null).items())
        .filteredOn(item -> item.kind().equals("redex"))
        .extracting(View.Item::key)
        .containsExactly("0", "1");
    assertThat(terms(view(text, List.of(0, 1), null)))
        .containsExactly("[S]", "T I ([I e])", "[T I (a e)]");
  }

  @Test
  void afterAnEditItKeepsTheStepsThatStillExist() {
    View view = view("S -> a e.", List.of(0, 0, 5), "forward");
    assertThat(view.derivation().redexes()).containsExactly(0);
    assertThat(view.derivation().next()).isNull();
    assertThat(view.message()).contains("Nothing is left");
  }

  @Test
  void aBinderNeverSeemsToBindATerminal() {
    View view = view("S -> F x.\nF y -> G (_fun x -> br x y).\nG f -> f e.", List.of(0, 0), null);
    assertThat(view.derivation().latex()).contains("\\mathit{br}\\;\\mathit{x'}\\;x)");
  }

  @Test
  void namesStayText() {
    View view = view("S -> '<$%}>' e.", List.of(0), null);
    assertThat(view.svg()).contains("'&lt;$%}&gt;'");
    assertThat(view.derivation().latex()).contains("\\symbol{36}\\%\\symbol{125}");
  }

  @Test
  void longDerivationsAndLargeTermsAreCut() {
    View deep = view("S -> F e.\nF x -> a (F (b x)).", Collections.nCopies(5_000, 0), null);
    assertThat(deep.message()).contains("1,000 steps");
    assertThat(deep.svg()).contains("977 steps from the start").hasSizeLessThan(600_000);
    assertThat(deep.items()).filteredOn(item -> item.kind().equals("redex")).hasSize(1);

    assertThat(view("S -> F e.\nF x -> F (br x x).", List.of(), "terminal").message())
        .contains("10,000 subterms");
    assertThat(view("S -> S.", List.of(), "terminal").message()).contains("No terminal");
  }
}
