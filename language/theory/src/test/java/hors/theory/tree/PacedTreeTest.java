package hors.theory.tree;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.automaton.Configuration;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.TreeAssertions;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PacedTreeTest extends CountingProperties {
  @Property(seed = "24", tries = 200)
  @Goal(what = "nodes", least = 3_000)
  void etaLongWalkHasTheTreeOfItsScheme(@ForAll long seed, @ForAll @IntRange(max = 4) int order) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    Tree walk = EtaLongEvaluator.treeOf(scheme);
    int nodes =
        TreeAssertions.assertSame(Evaluator.treeOf(scheme), walk, 100, 1_000, "seed " + seed);
    tally("nodes", nodes);
  }

  @Test
  void loopIsADifference() {
    TypedScheme input = scheme(rule("S", "br", "c", apply("a", "F")), rule("F", "d"));
    TypedScheme result = scheme(rule("S", "br", "c", apply("a", "F")), rule("F", "F"));
    assertThat(compare(input, Evaluator.treeOf(result)).difference().orElseThrow().path())
        .containsExactly(2, 1);
  }

  /** The scheme takes a step for each identity, and its automaton twice as many with each. */
  @Test
  void exponentiallySlowerAutomatonIsNoDifference() {
    List<Integer> agreed = new ArrayList<>();
    for (int count = 2; count <= 40; count++) {
      TypedScheme input = identities(count);
      Comparison comparison =
          compare(input, Configuration.initial(SchemeAutomaton.cpda(input).automaton()));
      assertThat(comparison.difference()).as("%s identities", count).isEmpty();
      agreed.add(comparison.agreed());
    }
    assertThat(agreed).startsWith(1).endsWith(0);
  }

  private static TypedScheme identities(int count) {
    List<Object> spine = new ArrayList<>();
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      spine.add("I" + i);
      rules.add(rule("I" + i + " x", "x"));
    }
    spine.add("c");
    rules.add(0, rule("S", spine.toArray()));
    return scheme(rules.toArray(Rule[]::new));
  }

  private static Comparison compare(TypedScheme input, Tree result) {
    Tree paced = PacedTree.of(result, () -> EtaLongEvaluator.treeOf(input));
    return Comparison.of(Evaluator.treeOf(input), paced, 20, 100);
  }
}
