package hors.theory.compact;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static hors.theory.testing.SchemeBuilder.select;
import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.Operation;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.automaton.Transition;
import hors.theory.inference.Inference;
import hors.theory.safety.Safety;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.SchemeBuilder;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Comparison;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CompactAutomatonTest extends CountingProperties {
  @Property(seed = "21", tries = 400)
  @Goal(what = "nodes with numbers and pairs", least = 5_000)
  @Goal(what = "nodes without", least = 5_000)
  void cpdaHasTheTreeOfAnyScheme(@ForAll long seed, @ForAll @IntRange(max = 5) int order) {
    TypedScheme scheme = Inference.ofWellTyped(RandomSchemes.withClosures(seed, order));
    int nodes = check(scheme, CompactAutomaton.cpda(scheme), SchemeAutomaton.cpda(scheme), seed);
    tally(seed % 2 == 0 ? "nodes with numbers and pairs" : "nodes without", nodes);
  }

  @Property(seed = "22", tries = 400)
  @Goal(what = "nodes with numbers and pairs", least = 5_000)
  @Goal(what = "nodes without", least = 5_000)
  void pdaHasTheTreeOfAnIncrementallyBoundScheme(
      @ForAll long seed, @ForAll @IntRange(max = 5) int order) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, true);
    if (Safety.of(scheme).incrementallyBound()) {
      CompactAutomaton pda = CompactAutomaton.pda(scheme);
      int nodes = check(scheme, pda, SchemeAutomaton.pda(scheme), seed);
      assertThat(pda.automaton().transitions())
          .flatMap(Transition::operations)
          .noneMatch(Operation.Collapse.class::isInstance)
          .noneMatch(step -> step instanceof Operation.PushSymbol push && push.linkOrder() > 0);
      tally(seed % 2 == 0 ? "nodes with numbers and pairs" : "nodes without", nodes);
    }
  }

  private static int check(
      TypedScheme scheme, CompactAutomaton compact, SchemeAutomaton plain, long seed) {
    Automaton automaton = compact.automaton();
    String about = "seed " + seed;
    assertThat(automaton.transitions())
        .as(about)
        .hasSizeLessThanOrEqualTo(plain.automaton().transitions().size());
    assertThat(automaton.order()).isEqualTo(plain.automaton().order());
    Set<String> used =
        automaton.transitions().stream()
            .flatMap(transition -> transition.ending().states().stream())
            .collect(Collectors.toSet());
    used.add(automaton.start());
    assertThat(automaton.transitions()).map(Transition::state).as(about).hasSameElementsAs(used);
    return TreeAssertions.assertSame(
        Evaluator.treeOf(scheme), Configuration.initial(automaton), 150, 1_000, about);
  }

  @Test
  void onlyTheCpdaHasUrzyczynsTree() {
    TypedScheme scheme = SchemeBuilder.urzyczyn();
    Tree tree = Evaluator.treeOf(scheme);
    Tree cpda = Configuration.initial(CompactAutomaton.cpda(scheme).automaton());
    assertThat(TreeAssertions.assertSame(tree, cpda, 3_000, 1_000, "the CPDA")).isEqualTo(3_000);
    Tree pda = Configuration.initial(CompactAutomaton.pda(scheme).automaton());
    assertThat(Comparison.of(tree, pda, 3_000, 1_000).difference()).isPresent();
  }

  @Test
  void statesAndSymbolsAreNamedAfterRulesAndCalls() {
    TypedScheme scheme =
        scheme(
            rule("S", "F", "c"), rule("F x", "br", "x", apply("a", apply("F", apply("b", "x")))));
    assertThat(heads(scheme))
        .containsExactly("S _", "arg1 F_c", "F _", "F_1 _", "F_2 _", "arg1 F_b");
  }

  @Test
  void callThatPassesItsParametersOnIsNotPushed() {
    TypedScheme scheme =
        scheme(
            rule("S", "F", "c", "d"),
            rule("F x unused", "G", "x"),
            rule("G x", "br", "x", apply("F", "x", apply("a", "x"))));
    assertThat(heads(scheme)).containsExactly("S _", "arg1 F_c", "G _");
  }

  @Test
  void loopOfJumpsKeepsOneState() {
    TypedScheme scheme = scheme(rule("S", "a", "A"), rule("A", "B"), rule("B", "A"));
    assertThat(heads(scheme)).containsExactly("S _", "A _");
  }

  @Test
  void numberPastTheLastBranchIsStuck() {
    TypedScheme scheme = scheme(rule("S", "F", 2), rule("F n", select("n", "c", "d")));
    assertThat(Configuration.initial(CompactAutomaton.pda(scheme).automaton()).unfold(100))
        .isEqualTo(Tree.Missing.BOTTOM);
  }

  /** The η-long form of the last rule has more nodes than fit in memory. */
  @Test
  void typeThatDoublesWithEachOrderCostsNothing() {
    List<Object> spine = new ArrayList<>();
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      spine.add("I" + i);
      rules.add(rule("I" + i + " x", "x"));
    }
    spine.add("c");
    rules.add(0, rule("S", spine.toArray()));
    Automaton automaton = CompactAutomaton.cpda(scheme(rules.toArray(Rule[]::new))).automaton();
    assertThat(Configuration.initial(automaton).unfold(100_000))
        .isInstanceOfSatisfying(Tree.Node.class, node -> assertThat(node.label()).isEqualTo("c"));
  }

  private static List<String> heads(TypedScheme scheme) {
    return CompactAutomaton.pda(scheme).automaton().transitions().stream()
        .map(line -> line.state() + " " + (line.symbol() == null ? "_" : line.symbol()))
        .toList();
  }
}
