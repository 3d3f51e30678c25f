package hors.theory.rewrite;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.fun;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static hors.theory.testing.SchemeBuilder.select;
import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.inference.Inference;
import hors.theory.safety.Safety;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Evaluator;
import hors.theory.type.Type;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HomogeneousSchemeTest extends CountingProperties {
  @Property(seed = "23", tries = 300)
  @Goal(what = "nodes with numbers and pairs", least = 2_000)
  @Goal(what = "nodes without", least = 2_000)
  void everySchemeGetsHomogeneousTypes(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int order, @ForAll boolean bound) {
    check(RandomSchemes.typed(seed, order, bound), seed);
  }

  @Property(seed = "25", tries = 400)
  @Goal(what = "nodes with numbers and pairs", least = 2_000)
  @Goal(what = "nodes without", least = 2_000)
  @Goal(what = "schemes that raise a variable", least = 80)
  @Goal(what = "schemes that branch on a number", least = 3)
  void closuresOverLowVariablesGetHomogeneousTypes(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 5) int order) {
    TypedScheme after = check(Inference.ofWellTyped(RandomSchemes.withClosures(seed, order)), seed);
    tally("schemes that raise a variable", has(after, "Raise") ? 1 : 0);
    tally("schemes that branch on a number", has(after, "Select") ? 1 : 0);
  }

  private TypedScheme check(TypedScheme before, long seed) {
    TypedScheme after = rewrite(before, "seed " + seed);
    int nodes =
        TreeAssertions.assertSame(
            Evaluator.treeOf(before), Evaluator.treeOf(after), 150, 1_000, "seed " + seed);
    tally(seed % 2 == 0 ? "nodes with numbers and pairs" : "nodes without", nodes);
    return after;
  }

  @Test
  void sortingIsEnoughWhereNothingLowIsCaptured() {
    TypedScheme before = scheme(rule("S", "F", "c", "a"), rule("F x f", "f", "x"));
    assertThat(names(rewriteKeepingTree(before))).containsExactly("S", "F");
  }

  @Test
  void capturedTreeIsRaisedOneOrderAtATime() {
    TypedScheme before =
        scheme(
            rule("S", "F", "c"),
            rule("F x", "G", apply("K", "x")),
            rule("K x h", "h", apply("br", "x")),
            rule("G k", "k", "H"),
            rule("H f", "f", "d"));
    assertThat(names(rewriteKeepingTree(before))).contains("Raise1", "Raise2");
  }

  @Test
  void capturedLiteralIsBranchedOnSoThatNoRuleReturnsANumber() {
    TypedScheme after = rewriteKeepingTree(capturing(1, rule("Unused", "c")));
    assertThat(after.rules())
        .noneMatch(rule -> after.typeOf(rule).target() instanceof Type.Numbers);
  }

  /** {@code K} gives a node before it looks at its number, which never comes. */
  @Test
  void capturedNumberThatMayLoopIsNotBranchedOn() {
    assertThat(has(rewriteKeepingTree(capturing("Loop", rule("Loop", "Loop"))), "Select"))
        .isFalse();
  }

  private static TypedScheme capturing(Object number, Rule other) {
    return scheme(
        rule("S", "F", number),
        rule("F n", "G", apply("K", "n")),
        rule("K n h", "b", select("n", "c", apply("h", "a"))),
        rule("G k", "k", "H"),
        rule("H f", "f", "d"),
        other);
  }

  @Test
  void operandStaysAFunWhereAHelperWouldRaiseTheOrder() {
    TypedScheme before =
        scheme(
            rule("S", fun("h", fun("k", "k", "a"), apply("h", "c")), "F"), rule("F x f", "f", "x"));
    assertThat(rewriteKeepingTree(before).order()).isEqualTo(2);
  }

  private static TypedScheme rewriteKeepingTree(TypedScheme before) {
    TypedScheme after = rewrite(before, "the result");
    assertThat(TreeAssertions.assertSame(Evaluator.treeOf(before), Evaluator.treeOf(after), "it"))
        .isPositive();
    return after;
  }

  /** The result with its types inferred afresh. */
  private static TypedScheme rewrite(TypedScheme before, String about) {
    TypedScheme after = Inference.ofWellTyped(HomogeneousScheme.of(before).scheme());
    assertThat(after.rules()).as(about).allMatch(rule -> after.typeOf(rule).isHomogeneous());
    assertThat(after.order()).as(about).isLessThanOrEqualTo(before.order());
    assertThat(names(after)).as(about).containsSubsequence(names(before));
    if (Safety.of(before).incrementallyBound()) {
      assertThat(Safety.of(after).incrementallyBound()).as(about).isTrue();
    }
    return after;
  }

  private static boolean has(TypedScheme scheme, String prefix) {
    return names(scheme).stream().anyMatch(name -> name.startsWith(prefix));
  }

  private static List<String> names(TypedScheme scheme) {
    return scheme.rules().stream().map(Rule::name).toList();
  }
}
