package hors.verification;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.inference.Inference;
import hors.theory.safety.Safety;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import hors.verification.finiteness.Finiteness;
import hors.verification.finiteness.FinitenessChecker;
import hors.verification.finiteness.TerminalMarks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Plain unfolding judges the answers. */
class FinitenessTest extends CountingProperties {
  private static final int NO_FINITE_TREE = -1;
  private static final int SHALLOW = 24;
  private static final int DEEP = 60;

  /** Finds the highest count among the finite trees up to some depth, by the definition. */
  private static final class Unfolding {
    private final TerminalMarks marks;
    private int nodesLeft = 2000;

    Unfolding(TerminalMarks marks) {
      this.marks = marks;
    }

    int highestCount(Tree tree, int depth) {
      if (depth == 0 || nodesLeft-- <= 0 || !(tree.unfold(200) instanceof Tree.Node node)) {
        return NO_FINITE_TREE;
      }
      int[] below =
          node.children().stream()
              .mapToInt(child -> highestCount(child, depth - 1))
              .sorted()
              .toArray();
      boolean keepsAll = below.length == 0 || marks.keepingAll().contains(node.label());
      if (below.length > 0 && below[keepsAll ? 0 : below.length - 1] == NO_FINITE_TREE) {
        return NO_FINITE_TREE;
      }
      return (marks.counted().contains(node.label()) ? 1 : 0)
          + (keepsAll ? IntStream.of(below).sum() : below[below.length - 1]);
    }
  }

  /** In schemes this small, a count that has a bound reaches it near the root. */
  @Property(seed = "1", tries = 700)
  @Goal(what = "infinite", least = 30)
  @Goal(what = "finite, with a count above 1", least = 20)
  @Goal(what = "finite by the rewrite", least = 20)
  @Goal(what = "no finite tree", least = 10)
  void theCountGrowsWithTheDepthJustIfTheAnswerIsInfinite(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int order) {
    Random random = new Random(seed);
    TypedScheme scheme = withExits(RandomSchemes.typed(seed, order, random.nextBoolean()), random);
    TerminalMarks marks =
        new TerminalMarks(some(random, "a", "b", "c", "d", "f", "g"), some(random, "f", "g"));
    Unfolding unfolding = new Unfolding(marks);
    int shallow = unfolding.highestCount(Evaluator.treeOf(scheme), SHALLOW);
    int deep = unfolding.highestCount(Evaluator.treeOf(scheme), DEEP);
    if (unfolding.nodesLeft <= 0) {
      return;
    }
    Finiteness answer =
        FinitenessChecker.decide(scheme, marks, TimeAndMemoryLimit.of(Duration.ofMinutes(10)));
    if (answer instanceof Finiteness.Infinite && deep == shallow) {
      // One round of a cycle can be dozens of nodes long.
      deep = new Unfolding(marks).highestCount(Evaluator.treeOf(scheme), 2 * DEEP);
    }
    assertThat(answer instanceof Finiteness.Infinite).isEqualTo(deep > shallow);
    tally("infinite", deep > shallow ? 1 : 0);
    if (answer instanceof Finiteness.Finite finite) {
      assertThat(finite.ofRewrite()).isEqualTo(!Safety.of(scheme).safe());
      assertThat(finite.hasFiniteTree()).isEqualTo(deep != NO_FINITE_TREE);
      tally("finite, with a count above 1", deep > 1 ? 1 : 0);
      tally("finite by the rewrite", finite.ofRewrite() ? 1 : 0);
      tally("no finite tree", finite.hasFiniteTree() ? 0 : 1);
    }
  }

  private static Set<String> some(Random random, String... terminals) {
    return Stream.of(terminals).filter(terminal -> random.nextBoolean()).collect(toSet());
  }

  /** Lets some rules choose to stop, since a random recursion seldom ends. */
  private static TypedScheme withExits(TypedScheme scheme, Random random) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : scheme.rules()) {
      Term body = rule.body();
      if (scheme.typeOf(body).isGround() && random.nextBoolean()) {
        Term exit =
            rule.parameters().stream()
                .filter(parameter -> scheme.typeOf(parameter).isGround())
                .map(Term::use)
                .findFirst()
                .orElse(new Term.Terminal("c", Origin.NONE));
        body = Term.apply(new Term.Terminal("or", Origin.NONE), List.of(exit, body));
      }
      rules.add(new Rule(rule.name(), rule.parameters(), body, rule.origin()));
    }
    return Inference.ofWellTyped(new Scheme(rules));
  }
}
