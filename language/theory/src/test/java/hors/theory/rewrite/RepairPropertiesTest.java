package hors.theory.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.inference.Inference;
import hors.theory.rewrite.Repair.Goal;
import hors.theory.safety.Safety;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.RandomContinuations;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Evaluator;
import hors.theory.type.Type;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Repairs of seeded random schemes, judged by their trees. */
class RepairPropertiesTest {
  private static final int SEEDS = Integer.getInteger("hors.seeds", 80);

  private static TypedScheme random(int seed, boolean withData) {
    return seed % 2 == 0
        ? RandomContinuations.typed(seed, withData)
        : Inference.ofWellTyped(RandomSchemes.of(new Random(seed), 2 + seed % 3, false, withData));
  }

  private static int assertSameTree(TypedScheme input, TypedScheme output, int seed) {
    return TreeAssertions.assertSame(
        Evaluator.treeOf(input), Evaluator.treeOf(output), 100, 500, "seed " + seed);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyGoalKeepsTheTreeAndAsksNoLessThanTheOneBefore(boolean withData) {
    int nodes = 0;
    int specialised = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      TypedScheme input = random(seed, withData);
      int limit = Integer.MAX_VALUE;
      for (Goal goal : Goal.values()) {
        if (Repair.of(input, goal) instanceof Repair.Found repair) {
          TypedScheme output = repair.reread();
          assertThat(Safety.of(output).safe()).as("seed %s", seed).isTrue();
          assertThat(output.order())
              .as("seed %s", seed)
              .isLessThanOrEqualTo(repair.order())
              .isLessThanOrEqualTo(limit);
          limit = Math.max(output.order(), input.order());
          nodes += assertSameTree(input, output, seed);
          specialised += repair.methods().contains(Repair.Method.SPECIALISATION) ? 1 : 0;
        } else {
          assertThat(limit).as("seed %s", seed).isEqualTo(Integer.MAX_VALUE);
        }
      }
    }
    assertThat(nodes).isGreaterThan(20 * SEEDS);
    assertThat(specialised).isGreaterThan(SEEDS / 2);
  }

  @Test
  void splittingAndEncodingKeepTheTree() {
    int split = 0;
    int encoded = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      TypedScheme input = random(seed, seed % 8 != 0);
      RepairCandidates steps = new RepairCandidates(input);
      LeastLevels levels = steps.levels(input).orElseThrow();
      Optional<TypedScheme> branched =
          steps.split(input, new UnsafeClosures(levels, UnsafeClosures.Choice.ALL));
      if (branched.isPresent()) {
        assertSameTree(input, branched.get(), seed);
        split++;
      }
      Set<Type> types = ComputedData.raisedTypes(levels);
      if (!types.isEmpty()) {
        assertSameTree(input, steps.encoded(input, types).orElseThrow(), seed);
        encoded++;
      }
    }
    assertThat(split).isGreaterThan(SEEDS / 4);
    assertThat(encoded).isGreaterThan(SEEDS / 4);
  }

  @Test
  void whatTrecsCouldRunItStillCan() {
    int saved = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      TypedScheme written = random(seed, true);
      TypedScheme input = Inference.ofWellTyped(new Scheme(RepairPlanner.live(written)));
      if (ComputedData.isAtRisk(input)
          && Repair.of(input, Goal.ANY_ORDER) instanceof Repair.Found repair) {
        assertThat(ComputedData.occursIn(repair.reread())).as("seed %s", seed).isFalse();
        assertSameTree(input, repair.reread(), seed);
        saved += repair.methods().contains(Repair.Method.SPECIALISATION) ? 1 : 0;
      }
    }
    assertThat(saved).isGreaterThan(SEEDS / 4);
  }
}
