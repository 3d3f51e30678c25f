package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.scheme.SchemeAnalysis;
import hors.pictures.trace.Moment;
import hors.pictures.trace.Trace;
import hors.theory.automaton.HigherOrderStack;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.traversal.CollapseSearch;
import hors.theory.traversal.Occurrence;
import hors.theory.traversal.Step;
import hors.theory.tree.Tree;
import java.util.ArrayList;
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
class TraversalTest extends Tallied {
  @Property(seed = "3", tries = 300)
  void topStackIsThePView(
      @ForAll long seed, @ForAll @IntRange(max = 4) int order, @ForAll boolean bound) {
    List<Step> run = randomRun(Schemes.valid(RandomSchemes.text(seed, order, bound)), seed, 150);
    for (Step step : run) {
      List<Occurrence> view = pView(step.occurrence().traversal());
      assertThat(Automata.elements(step.stack(), 1))
          .map(HigherOrderStack::top)
          .isEqualTo(view)
          .isEqualTo(step.occurrence().pView());
      if (step.node().kind() == GraphNode.Kind.VARIABLE) {
        List<Occurrence> binders =
            view.stream().filter(at -> at.node().equals(step.node().binder())).toList();
        assertThat(step.occurrence().pointer()).contains(binders.get(binders.size() - 1));
      }
    }
    tally("steps", run.size(), 15_000);
  }

  @Property(seed = "4", tries = 400)
  void incrementallyBoundSchemeNeedsNoCollapse(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int order) {
    SchemeAnalysis scheme = Schemes.valid(RandomSchemes.text(seed, order, true));
    int variables = 0;
    for (Step step : randomRun(scheme, seed, scheme.safety().incrementallyBound() ? 300 : 0)) {
      assertThat(step.isStackSafe()).as(scheme::text).isTrue();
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
    tally("variables", variables, 3000);
  }

  @Property(seed = "5", tries = 200)
  void stackSafetyIsAsDefined(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int order) {
    SchemeAnalysis scheme =
        Stream.iterate(seed, next -> next + 1)
            .map(next -> Schemes.valid(RandomSchemes.text(next, order, false)))
            .filter(candidate -> !candidate.safety().incrementallyBound())
            .findFirst()
            .orElseThrow();
    tally("unsafe stacks", assertSafetyAsDefined(scheme, 300), 100);
  }

  @Test
  void stackSafetyIsAsDefinedOnTheCorpus() {
    int unsafe =
        Corpus.valid()
            .filter(row -> !row.isIncrementallyBound())
            .mapToInt(row -> assertSafetyAsDefined(row.analysis(), 1000))
            .sum();
    assertThat(unsafe).isGreaterThan(500);
  }

  @Property(seed = "6", tries = 200)
  void runFollowsTheValueTree(@ForAll long seed, @ForAll @IntRange(max = 4) int order) {
    SchemeAnalysis scheme = Schemes.valid(RandomSchemes.text(seed, order, false));
    Tree.Node node = null;
    int compared = 0;
    for (Step step : randomRun(scheme, seed, 200)) {
      if (step.rule() == Step.Rule.S) {
        assertThat(step.path()).hasSize(compared);
        Tree tree =
            node == null
                ? scheme.tree().orElseThrow()
                : node.children().get(step.path().get(compared - 1) - 1);
        node = (Tree.Node) tree.unfold(1000);
        assertThat(step.node().label()).isEqualTo(node.label());
        compared++;
      }
    }
    tally("nodes", compared, 1000);
  }

  @Test
  void viewsInThePapersExample() {
    Step step = first(Automata.PAPER);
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
    Step step = CollapseSearch.from(first(Automata.URZYCZYN), 100_000).found().orElseThrow();
    Step.Collapse collapse = step.collapse().orElseThrow();
    assertThat(collapse.collapsed().size(2)).isLessThan(collapse.popped().size(2));
    Moment start = new Moment.OfScheme(first(Automata.URZYCZYN));
    assertThat(Trace.to(start, step.path(), step.occurrence().index() + 1).moments())
        .map(moment -> ((Moment.OfScheme) moment).step())
        .anyMatch(at -> !at.isStackSafe() && !isSafe(at.stack(), 0));
  }

  @Test
  void searchTellsAnEndedRunFromASpentBudget() {
    assertThat(CollapseSearch.from(first("S -> F a. F f -> f (f c)."), 100))
        .isEqualTo(new CollapseSearch(Optional.empty(), true));
    assertThat(CollapseSearch.from(first("S -> F a. F f -> f (F f)."), 100))
        .isEqualTo(new CollapseSearch(Optional.empty(), false));
  }

  private static Step first(String scheme) {
    return Step.first(ComputationGraph.of(Schemes.valid(scheme).typed()));
  }

  private static List<Step> randomRun(SchemeAnalysis scheme, long seed, int length) {
    Random random = new Random(seed);
    List<Step> run = new ArrayList<>();
    List<Step> next = List.of(Step.first(ComputationGraph.of(scheme.typed())));
    while (run.size() < length && !next.isEmpty()) {
      run.add(next.get(random.nextInt(next.size())));
      next = run.get(run.size() - 1).successors();
    }
    return run;
  }

  /** Checks the first steps along all branches, and counts the stacks that are not safe. */
  private static int assertSafetyAsDefined(SchemeAnalysis scheme, int count) {
    List<Step> steps = new ArrayList<>(List.of(Step.first(ComputationGraph.of(scheme.typed()))));
    int unsafe = 0;
    for (int i = 0; i < Math.min(count, steps.size()); i++) {
      Step step = steps.get(i);
      assertThat(step.isStackSafe()).as(scheme::text).isEqualTo(isSafe(step.stack(), 0));
      unsafe += step.isStackSafe() ? 0 : 1;
      // The definition takes time that grows steeply with the stack.
      if (step.stack().size(1) < 40) {
        steps.addAll(step.successors());
      }
    }
    return unsafe;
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

  /** The paper's definition of an l-safe stack, to the letter. */
  private static boolean isSafe(HigherOrderStack<Occurrence> stack, int l) {
    int level = l;
    for (var prefix = stack; prefix != null; prefix = prefix.pop(1, 1)) {
      GraphNode node = prefix.top().node();
      if (node.isLambda() && node.order() > level) {
        if (prefix.linkHeight() != 1 || !isSafe(prefix.collapse(), level)) {
          return false;
        }
        level = node.order();
      }
    }
    return true;
  }

  private static String labels(List<Occurrence> occurrences) {
    return occurrences.stream().map(at -> at.node().label()).collect(Collectors.joining(" "));
  }
}
