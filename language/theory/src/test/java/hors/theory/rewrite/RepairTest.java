package hors.theory.rewrite;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.dcons;
import static hors.theory.testing.SchemeBuilder.pair;
import static hors.theory.testing.SchemeBuilder.paper;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static hors.theory.testing.SchemeBuilder.select;
import static hors.theory.testing.SchemeBuilder.urzyczyn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hors.theory.rewrite.Repair.Goal;
import hors.theory.rewrite.Repair.Method;
import hors.theory.safety.Safety;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.WorkStages;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Evaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RepairTest {
  private static Repair.Found found(TypedScheme input, Goal goal) {
    Repair.Found found = (Repair.Found) Repair.of(input, goal);
    assertThat(Safety.of(found.reread()).safe()).isTrue();
    TreeAssertions.assertSame(
        Evaluator.treeOf(input), Evaluator.treeOf(found.reread()), "the repair");
    return found;
  }

  /** A continuation that grows without end, and holds the number that {@code source} gives. */
  private static TypedScheme capturingNumbers(Object source) {
    return scheme(
        rule("S", "F", "End", 0),
        rule("End n", select("n", "c", "d")),
        rule("F k n", "br", apply("k", "n"), apply("F", apply("Then", "k", "n"), source)),
        rule("Then k n m", "a", select("m", apply("k", "n"), apply("k", 1))),
        rule("Loop", "Loop"));
  }

  @Test
  void paddingComesFirstUnlessTheLowestOrderIsWanted() {
    assertThat(found(paper(), Goal.KEEP_ORDER).methods()).containsExactly(Method.PADDING);
    Repair.Found lowest = found(paper(), Goal.LOWEST_ORDER);
    assertThat(lowest.methods()).containsExactly(Method.SPECIALISATION);
    assertThat(lowest.order()).isEqualTo(1);
  }

  @Test
  void specialisesWhereTheOrderMayNotRise() {
    TypedScheme rising =
        scheme(
            rule("S", "K", "H"),
            rule("K k", "k", "a"),
            rule("H z", "F", apply("g", "z")),
            rule("F f", "f", apply("f", apply("F", "h"))));
    assertThat(found(rising, Goal.ANY_ORDER).order()).isEqualTo(3);
    assertThat(found(rising, Goal.KEEP_ORDER).order()).isEqualTo(2);
  }

  @Test
  void branchesOnAWrittenNumberBeforeAClosureHoldsIt() {
    Repair.Found repair = found(capturingNumbers(1), Goal.ANY_ORDER);
    assertThat(repair.order()).isEqualTo(3);
    assertThat(ComputedData.occursIn(repair.reread())).isFalse();
  }

  @Test
  void neverBranchesOnANumberThatMayDiverge() {
    TypedScheme diverging = capturingNumbers("Loop");
    LeastLevels levels =
        new LeastLevels(diverging, RepairPlanner.live(diverging), new Budget(9_999));
    UnsafeClosures closures = new UnsafeClosures(levels, UnsafeClosures.Choice.ALL);
    assertThat(closures.count()).isEqualTo(1);
    assertThat(CaseSplitting.of(diverging, closures, Set.of(), new Budget(9_999))).isEmpty();
  }

  @Test
  void branchesOnAProjectionAsOnANumber() {
    TypedScheme church =
        scheme(
            rule("S", "F", "End", "True"),
            rule("End n", "n", "c", "d"),
            rule("F k n", "br", apply("k", "n"), apply("F", apply("Then", "k", "n"), "False")),
            rule("Then k n m", "a", apply("m", apply("k", "n"), apply("F", "k", "m"))),
            rule("True x y", "x"),
            rule("False x y", "y"));
    assertThat(RepairPlan.of(church)).isInstanceOf(RepairPlan.Blocked.class);
    assertThat(found(church, Goal.ANY_ORDER).order()).isEqualTo(3);
  }

  @Test
  void aWrittenPairIsTakenApartIfItsContinuationIsUnsafe() {
    TypedScheme input =
        scheme(rule("S", "F", "c"), rule("F x", dcons(pair("d", "d"), apply("g", "x"))));
    assertThat(found(input, Goal.ANY_ORDER).order()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void urzyczynsSchemeStaysRefused(Goal goal) {
    assertThat(((Repair.NotFound) Repair.of(urzyczyn(), goal)).cycle()).hasSizeGreaterThan(1);
  }

  @Test
  void theSearchTellsOfEachStage() {
    List<String> stages = new ArrayList<>();
    WorkStages.reportedTo(stages::add, () -> Repair.of(urzyczyn(), Goal.ANY_ORDER));
    assertThat(stages)
        .containsExactly(
            "sorting, padding and copying",
            "specialising for the operands that block",
            "specialising every rule");
  }

  @Test
  void anInterruptEndsTheSearch() {
    TypedScheme input = urzyczyn();
    Consumer<String> interrupting =
        stage -> {
          if (stage.equals("specialising every rule")) {
            Thread.currentThread().interrupt();
          }
        };
    try {
      assertThatThrownBy(
              () -> WorkStages.reportedTo(interrupting, () -> Repair.of(input, Goal.LOWEST_ORDER)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
