package hors.theory.reduction;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.fun;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.testing.RandomSchemes;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SententialFormTest {
  @Test
  void anyOrderOfStepsGivesTheTopOfTheValueTree() {
    int compared = 0;
    for (int seed = 0; seed < 600; seed++) {
      TypedScheme scheme = RandomSchemes.typed(seed, 1 + seed % 3, false);
      Random random = new Random(seed);
      SententialForm form = SententialForm.start(scheme);
      for (int step = 0; step < 40 && isSmall(form) && !form.redexes().isEmpty(); step++) {
        Subterm any = form.redexes().get(random.nextInt(form.redexes().size()));
        form = form.rewrite(random.nextBoolean() ? any : form.outermostRedex().orElse(any));
      }
      int nodes = assertTopOf(Evaluator.treeOf(scheme), form.root());
      assertThat(form.treeNodes()).isEqualTo(nodes);
      compared += nodes;
    }
    assertThat(compared).isGreaterThan(3_000);
  }

  @Test
  void outermostStepsFindTheRootExactlyWhenTheEvaluatorDoes() {
    int found = 0;
    for (int seed = 0; seed < 600; seed++) {
      TypedScheme scheme = RandomSchemes.typed(seed, 1 + seed % 3, false);
      Tree tree = Evaluator.treeOf(scheme);
      SententialForm form = SententialForm.start(scheme);
      for (int steps = 0; steps < 30 && isSmall(form) && form.treeNodes() == 0; steps++) {
        form = form.rewrite(form.outermostRedex().orElseThrow());
        assertThat(form.treeNodes() > 0).isEqualTo(tree.unfold(steps) instanceof Tree.Node);
      }
      found += form.treeNodes() > 0 ? 1 : 0;
    }
    assertThat(found).isGreaterThan(200);
  }

  @Test
  void aFunInsideACopyOfItselfKeepsItsOwnVariable() {
    TypedScheme scheme =
        scheme(
            rule("S", "Wrap", apply("Wrap", "a"), "e"),
            rule("Wrap f", fun("x", "f", apply("b", "x"))));
    SententialForm form = SententialForm.start(scheme);
    while (!form.redexes().isEmpty()) {
      form = form.rewrite(form.redexes().get(form.redexes().size() - 1));
    }
    assertThat(assertTopOf(Evaluator.treeOf(scheme), form.root())).isEqualTo(4);
  }

  @Test
  void aTermThatDoublesAtEachStepEndsTheRewriting() {
    TypedScheme scheme = scheme(rule("S", "F", "e"), rule("F x", "F", apply("br", "x", "x")));
    assertThatThrownBy(
            () -> {
              SententialForm form = SententialForm.start(scheme);
              for (int step = 0; step < 20; step++) {
                form = form.rewrite(form.outermostRedex().orElseThrow());
              }
            })
        .isInstanceOf(Budget.Exceeded.class);
  }

  private static boolean isSmall(SententialForm form) {
    return size(form.root()) < 300;
  }

  private static int size(Subterm term) {
    return 1 + term.parts().stream().mapToInt(SententialFormTest::size).sum();
  }

  /** Returns the number of nodes that it compared. */
  private static int assertTopOf(Tree tree, Subterm term) {
    if (!(term.head() instanceof Term.Terminal terminal)) {
      return 0;
    }
    Tree.Node node = (Tree.Node) tree.unfold(Tree.DEFAULT_STEPS);
    assertThat(terminal.name()).isEqualTo(node.label());
    assertThat(term.arguments()).hasSameSizeAs(node.children());
    int nodes = 1;
    for (int i = 0; i < node.children().size(); i++) {
      nodes += assertTopOf(node.children().get(i), term.arguments().get(i));
    }
    return nodes;
  }
}
