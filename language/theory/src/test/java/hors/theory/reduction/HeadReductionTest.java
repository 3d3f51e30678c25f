package hors.theory.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.inference.Inference;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.RandomSchemes;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HeadReductionTest {
  @Test
  void itMeetsTheNodesThatTheEvaluatorFindsOnThePath() {
    int nodes = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      TypedScheme scheme =
          Inference.ofWellTyped(RandomSchemes.of(random, 1 + seed % 3, false, seed % 2 == 0));
      List<Integer> path = new ArrayList<>();
      List<String> labels = new ArrayList<>();
      for (Tree tree = Evaluator.treeOf(scheme);
          labels.size() < 12 && tree.unfold(200) instanceof Tree.Node node; ) {
        labels.add(node.label());
        if (node.children().isEmpty()) {
          break;
        }
        path.add(1 + random.nextInt(node.children().size()));
        tree = node.children().get(path.get(path.size() - 1) - 1);
      }
      if (!labels.isEmpty()) {
        List<HeadReduction.Event> events =
            HeadReduction.along(scheme, path.subList(0, labels.size() - 1), 10_000);
        assertThat(
                events.stream()
                    .map(HeadReduction.Event::head)
                    .filter(Term.Terminal.class::isInstance)
                    .map(head -> ((Term.Terminal) head).name()))
            .as("seed %s", seed)
            .containsExactlyElementsOf(labels);
        nodes += labels.size();
      }
    }
    assertThat(nodes).isGreaterThan(300);
  }
}
