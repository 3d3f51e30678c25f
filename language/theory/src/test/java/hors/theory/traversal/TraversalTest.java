package hors.theory.traversal;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.automaton.HigherOrderStack;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.safety.Safety;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.SchemeBuilder;
import hors.theory.testing.StackOracle;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The claims of Blum's paper, on random runs of random schemes. */
class TraversalTest extends CountingProperties {
  @Property(seed = "3", tries = 300)
  @Goal(what = "steps", least = 15_000)
  void topStackIsThePView(
      @ForAll long seed, @ForAll @IntRange(max = 4) int order, @ForAll boolean bound) {
    List<Step> run = randomRun(RandomSchemes.typed(seed, order, bound), seed, 150);
    for (Step step : run) {
      List<Occurrence> view = pView(step.occurrence().traversal());
      assertThat(StackOracle.elements(step.stack(), 1))
          .map(HigherOrderStack::top)
          .isEqualTo(view)
          .isEqualTo(step.occurrence().pView());
      if (step.node().kind() == GraphNode.Kind.VARIABLE) {
        List<Occurrence> binders =
            view.stream().filter(at -> at.node().equals(step.node().binder())).toList();
        assertThat(step.occurrence().pointer()).contains(binders.get(binders.size() - 1));
      }
    }
    tally("steps", run.size());
  }

  @Property(seed = "4", tries = 400)
  @Goal(what = "variables", least = 3000)
  void incrementallyBoundSchemeNeedsNoCollapse(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int order) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, true);
    int variables = 0;
    for (Step step : randomRun(scheme, seed, Safety.of(scheme).incrementallyBound() ? 300 : 0)) {
      assertThat(step.isStackSafe()).as("seed %s", seed).isTrue();
      if (step.node().kind() == GraphNode.Kind.VARIABLE) {
        var decomposition = step.orderDecomposition(step.node().order());
        assertThat(step.occurrence().pointer())
            .contains(decomposition.get(decomposition.size() - 1).top());
        Step.Collapse collapse = step.collapse().orElseThrow();
        assertThat(collapse.differsFromPop()).isFalse();
        assertThat(collapse.popped().top()).isSameAs(collapse.collapsed().top());
        variables++;
      }
    }
    tally("variables", variables);
  }

  @Property(seed = "5", tries = 200)
  @Goal(what = "unsafe stacks", least = 100)
  void stackSafetyIsAsDefined(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int order) {
    TypedScheme scheme =
        Stream.iterate(seed, next -> next + 1)
            .map(next -> RandomSchemes.typed(next, order, false))
            .filter(candidate -> !Safety.of(candidate).incrementallyBound())
            .findFirst()
            .orElseThrow();
    tally("unsafe stacks", StackOracle.assertSafetyAsDefined(scheme, 300));
  }

  @Property(seed = "6", tries = 200)
  @Goal(what = "nodes", least = 1000)
  void runFollowsTheValueTree(@ForAll long seed, @ForAll @IntRange(max = 4) int order) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    Tree.Node node = null;
    int compared = 0;
    for (Step step : randomRun(scheme, seed, 200)) {
      if (step.rule() == Step.Rule.S) {
        assertThat(step.path()).hasSize(compared);
        Tree tree =
            node == null
                ? Evaluator.treeOf(scheme)
                : node.children().get(step.path().get(compared - 1) - 1);
        node = (Tree.Node) tree.unfold(1000);
        assertThat(step.node().label()).isEqualTo(node.label());
        compared++;
      }
    }
    tally("nodes", compared);
  }

  @Test
  void viewsInThePapersExample() {
    Step step = first(SchemeBuilder.paper());
    List<Step.Rule> rules = new ArrayList<>();
    while (!step.node().label().equals("z")) {
      rules.add(step.rule());
      step = step.successors().get(0);
    }
    assertThat(rules).map(Enum::name).containsExactly("L A L A L V1 L S L".split(" ", -1));
    assertThat(step.rule()).isEqualTo(Step.Rule.V0);
    assertThat(labels(step.occurrence().traversal())).isEqualTo("λ @ λz @ λf f λy1 g λ z");
    assertThat(labels(step.occurrence().pView())).isEqualTo("λ @ λz @ λy1 g λ z");
    assertThat(labels(step.occurrence().oView())).isEqualTo("@ λz z");
    assertThat(labels(step.occurrence().longOView())).isEqualTo("λ @ λz z");
  }

  @Test
  void urzyczynsSchemeNeedsCollapse() {
    Step step = CollapseSearch.from(first(SchemeBuilder.urzyczyn()), 100_000).found().orElseThrow();
    Step.Collapse collapse = step.collapse().orElseThrow();
    assertThat(collapse.collapsed().size(2)).isLessThan(collapse.popped().size(2));
    List<Step> run = new ArrayList<>(List.of(first(SchemeBuilder.urzyczyn())));
    Iterator<Integer> path = step.path().iterator();
    while (run.size() <= step.occurrence().index()) {
      Step last = run.get(run.size() - 1);
      run.add(last.successors().get(last.rule() == Step.Rule.S ? path.next() - 1 : 0));
    }
    assertThat(run).anyMatch(at -> !at.isStackSafe() && !StackOracle.isSafe(at.stack(), 0));
  }

  @Test
  void searchTellsAnEndedRunFromASpentBudget() {
    assertThat(
            CollapseSearch.from(
                first(scheme(rule("S", "F", "a"), rule("F f", "f", apply("f", "c")))), 100))
        .isEqualTo(new CollapseSearch(Optional.empty(), true));
    assertThat(
            CollapseSearch.from(
                first(scheme(rule("S", "F", "a"), rule("F f", "f", apply("F", "f")))), 100))
        .isEqualTo(new CollapseSearch(Optional.empty(), false));
  }

  private static Step first(TypedScheme scheme) {
    return Step.first(ComputationGraph.of(scheme));
  }

  private static List<Step> randomRun(TypedScheme scheme, long seed, int length) {
    Random random = new Random(seed);
    List<Step> run = new ArrayList<>();
    List<Step> next = List.of(Step.first(ComputationGraph.of(scheme)));
    while (run.size() < length && !next.isEmpty()) {
      run.add(next.get(random.nextInt(next.size())));
      next = run.get(run.size() - 1).successors();
    }
    return run;
  }

  /** Ong's definition, by recursion on the sequence. */
  private static List<Occurrence> pView(List<Occurrence> traversal) {
    Occurrence last = traversal.get(traversal.size() - 1);
    int kept =
        last.node().isLambda()
            ? last.pointer().map(parent -> parent.index() + 1).orElse(0)
            : traversal.size() - 1;
    List<Occurrence> view = kept == 0 ? new ArrayList<>() : pView(traversal.subList(0, kept));
    view.add(last);
    return view;
  }

  private static String labels(List<Occurrence> occurrences) {
    return occurrences.stream().map(at -> at.node().label()).collect(Collectors.joining(" "));
  }
}
