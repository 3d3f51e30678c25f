package hors.theory.specialisation;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.dcons;
import static hors.theory.testing.SchemeBuilder.fun;
import static hors.theory.testing.SchemeBuilder.pair;
import static hors.theory.testing.SchemeBuilder.paper;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static hors.theory.testing.SchemeBuilder.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hors.theory.inference.Inference;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialisationTest {
  private static final int SEEDS = Integer.getInteger("hors.seeds", 150);

  private static TypedScheme specialise(TypedScheme input, Specialisation.Scope scope) {
    TypedScheme output =
        Inference.ofWellTyped(Specialisation.of(input, scope, Set.of(), new Budget(5_000_000)));
    TreeAssertions.assertSame(Evaluator.treeOf(input), Evaluator.treeOf(output), "the result");
    return output;
  }

  private static List<String> heads(TypedScheme input) {
    return specialise(input, Specialisation.Scope.EVERYTHING).rules().stream()
        .map(rule -> rule.name() + rule.parameters())
        .toList();
  }

  @Test
  void copiesARuleForEachClosureAndPassesItsFreeVariables() {
    assertThat(heads(paper())).containsExactly("S[]", "H[z]", "F_g[z]", "F_h[]");
  }

  @Test
  void passesAClosureThatGrowsWithoutEnd() {
    TypedScheme growing =
        scheme(
            rule("S", "F", "a"),
            rule("F f", "br", apply("f", "c"), apply("F", apply("Twice", "f"))),
            rule("Twice f x", "f", apply("f", "x")));
    assertThat(heads(growing)).containsExactly("S[]", "F_a[]", "F_Twice[f]", "Twice[f, x]");
  }

  @Test
  void dropsAParameterThatIsOnlyPassedOn() {
    TypedScheme passing =
        scheme(
            rule("S", "F", "a", "c"),
            rule("F u x", "b", "x", apply("G", "u")),
            rule("G u", "F", "u", "d"));
    assertThat(heads(passing)).containsExactly("S[]", "F[x]", "G[]");
  }

  @Test
  void takesKnownDataApartAndMakesNoCopyForABranchThatIsNotTaken() {
    TypedScheme data =
        scheme(
            rule("S", "F", pair(1, fun("x", "a", "x"))),
            rule("F p", dcons("p", "G")),
            rule("G n f", select("n", "Never", apply("f", "c"))),
            rule("Never", "d"));
    assertThat(heads(data)).containsExactly("S[]", "S_fun[x]", "F_pair_1_fun[]", "G_1_fun[]");
  }

  @Test
  void aNumberPastTheLastBranchStillGivesNoNode() {
    TypedScheme past = scheme(rule("S", "a", apply("F", 2)), rule("F n", select("n", "c", "d")));
    Tree.Node root =
        (Tree.Node) Evaluator.treeOf(specialise(past, Specialisation.Scope.EVERYTHING)).unfold(9);
    assertThat(root.children().get(0).unfold(9)).isEqualTo(Tree.Missing.BOTTOM);
  }

  @Test
  void noParameterOfACopyHidesATerminalThatWasPutIn() {
    TypedScheme hiding = scheme(rule("S", "F", "x", "c"), rule("F f x", "f", "x"));
    assertThat(heads(hiding)).containsExactly("S[]", "F_x[x2]");
  }

  @Test
  void leavesTheRulesAloneThatNoChosenSlotTouches() {
    TypedScheme input =
        scheme(
            rule("S", "br", apply("F", "a"), apply("G", "a")),
            rule("F f", "f", "c"),
            rule("G f", select(0, apply("f", "c"), "d")));
    TypedScheme output =
        specialise(input, Specialisation.Scope.only((rule, index) -> rule.name().equals("F")));
    assertThat(output.rules()).map(Rule::name).containsExactly("S", "F_a", "G");
    assertThat(output.rule("G")).isSameAs(input.rule("G"));
  }

  @Test
  void boundsTheCopiesOfARuleWithManyNumbers() {
    List<Rule> rules = new ArrayList<>();
    String all = IntStream.range(0, 14).mapToObj(i -> "n" + i).collect(Collectors.joining(" "));
    List<Object> shifted = new ArrayList<>(List.of((Object[]) all.split(" ", -1)).subList(1, 14));
    Function<Object, Object> next =
        last ->
            apply(
                Stream.of(List.<Object>of("F"), shifted, List.of(last))
                    .flatMap(List::stream)
                    .toArray());
    rules.add(
        rule("S", Stream.concat(Stream.of("F"), Collections.nCopies(14, 0).stream()).toArray()));
    rules.add(rule("F " + all, "br", select("n0", "c", "d"), next.apply(0), next.apply(1)));
    assertThat(heads(scheme(rules.toArray(Rule[]::new)))).hasSizeBetween(3, 257);
  }

  @Test
  void stopsAtItsBudget() {
    assertThatThrownBy(
            () ->
                Specialisation.of(
                    paper(), Specialisation.Scope.EVERYTHING, Set.of(), new Budget(20)))
        .isInstanceOf(Budget.Exceeded.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyChoiceOfSlotsKeepsTheTree(boolean withData) {
    int copies = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      TypedScheme input =
          Inference.ofWellTyped(RandomSchemes.of(random, 2 + seed % 3, false, withData));
      var scope = new Specialisation.Scope((rule, index) -> random.nextInt(3) > 0, seed % 2 == 0);
      copies +=
          (int)
              specialise(input, scope).rules().stream()
                  .filter(rule -> input.findRule(rule.name()).isEmpty())
                  .count();
    }
    assertThat(copies).isGreaterThan(SEEDS);
  }
}
