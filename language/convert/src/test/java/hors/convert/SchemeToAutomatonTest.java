package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.result.ReadBackGuard;
import hors.syntax.pda.AutomatonPrinter;
import hors.syntax.text.FileFormat;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.GraphWalks;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Comparison;
import hors.theory.tree.Tree;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** CPDA(G) and PDA(G), read back from their text, against the evaluator. */
class SchemeToAutomatonTest extends CountingProperties {
  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("hors.analysis.testing.Corpus#valid")
  void corpusSchemeKeepsItsTree(Corpus.Row row) {
    SchemeAnalysis scheme = row.analysis();
    List<SchemeAutomaton> automata = new ArrayList<>(List.of(SchemeAutomaton.cpda(scheme.typed())));
    if (row.isIncrementallyBound()) {
      automata.add(SchemeAutomaton.pda(scheme.typed()));
    }
    for (SchemeAutomaton generated : automata) {
      AutomatonAnalysis automaton = TestAutomata.readBack(generated);
      assertThat(automaton.text().getBytes(StandardCharsets.UTF_8).length).isLessThan(3_000_000);
      int compared = TestSchemes.assertSameTree(scheme, automaton, row.toString());
      if (!row.get("tree_depth_4").equals("-")) {
        assertThat(compared).isPositive();
      }
    }
    assertThat(GraphWalks.isIncrementallyBound(scheme.typed()))
        .isEqualTo(row.isIncrementallyBound());
  }

  @Property(seed = "1", tries = 300)
  @Goal(what = "CPDA nodes", least = 10_000)
  @Goal(what = "PDA nodes", least = 8_000)
  void randomSchemeKeepsItsTree(
      @ForAll long seed, @ForAll @IntRange(max = 4) int order, @ForAll boolean bound) {
    String text = TestSchemes.random(seed, order, bound);
    SchemeAnalysis scheme = TestSchemes.valid(text);
    var cpda = TestAutomata.readBack(SchemeAutomaton.cpda(scheme.typed()));
    tally("CPDA nodes", TestSchemes.assertSameTree(scheme, cpda, text));
    int compared = 0;
    if (scheme.safety().incrementallyBound()) {
      var pda = TestAutomata.readBack(SchemeAutomaton.pda(scheme.typed()));
      assertThat(pda.automaton().isCollapsible()).isFalse();
      compared = TestSchemes.assertSameTree(scheme, pda, text);
    }
    tally("PDA nodes", compared);
  }

  @Property(seed = "2", tries = 1000)
  @Goal(what = "bound schemes", least = 300)
  @Goal(what = "unsafe schemes", least = 50)
  void operandRuleIsIncrementalBinding(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int order) {
    String text = TestSchemes.random(seed, order, false);
    SchemeAnalysis scheme = TestSchemes.valid(text);
    boolean byDefinition = GraphWalks.isIncrementallyBound(scheme.typed());
    assertThat(scheme.safety().incrementallyBound()).as(text).isEqualTo(byDefinition);
    tally("bound schemes", byDefinition ? 1 : 0);
    tally("unsafe schemes", byDefinition ? 0 : 1);
  }

  @Test
  void violationHasARealAndAnExpectedBinder() {
    ComputationGraph graph = ComputationGraph.of(TestSchemes.valid(TestAutomata.PAPER).typed());
    assertThat(GraphWalks.nodesOf(graph.root("H")))
        .map(GraphNode::label)
        .containsExactly("λz", "@", "λy1", "g", "λ", "z", "λ", "y1");
    assertThat(GraphWalks.nodes(graph).stream().filter(GraphNode::breaksIncrementalBinding))
        .map(node -> node + " " + node.binder() + " " + node.expectedBinder())
        .containsExactly("z λz λy1");
  }

  @Test
  void droppingCollapseChangesTheTreeOfAnUnsafeScheme() {
    SchemeAnalysis scheme = TestSchemes.valid(TestAutomata.URZYCZYN);
    Tree tree = scheme.tree().orElseThrow();
    Tree cpda = Configuration.initial(SchemeAutomaton.cpda(scheme.typed()).automaton());
    Tree pda = Configuration.initial(SchemeAutomaton.pda(scheme.typed()).automaton());
    assertThat(Comparison.of(tree, cpda, 2000, 10_000).agreed()).isEqualTo(2000);
    assertThat(Comparison.of(tree, pda, 2000, 10_000).difference()).isPresent();
  }

  @Test
  void onlyADiveNoticesThatTheCollapsesAreGone() {
    SchemeAnalysis scheme = TestSchemes.valid(TestAutomata.URZYCZYN);
    SchemeAutomaton broken = SchemeAutomaton.pda(scheme.typed());

    Comparison comparison =
        Comparison.of(
            scheme.tree().orElseThrow(), Configuration.initial(broken.automaton()), 200, 2_000);

    assertThat(comparison.agreed()).isEqualTo(200);
    assertThat(comparison.difference()).isPresent();
    assertThatIllegalStateException()
        .isThrownBy(() -> ReadBackGuard.of(AutomatonPrinter.file(broken), FileFormat.PDA, scheme));
  }

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("repairable")
  void repairedCorpusSchemeBecomesAPda(Corpus.Row row) {
    var done = (ConversionResult.Done) Conversions.PDA.apply(row.analysis());
    AutomatonAnalysis pda = TestAutomata.valid(done.text());
    assertThat(pda.diagnostics()).isEmpty();
    assertThat(pda.automaton().isCollapsible()).isFalse();
    assertThat(done.order()).isLessThanOrEqualTo(Integer.parseInt(row.get("repaired_order")));
    assertThat(TestSchemes.assertSameTree(row.analysis(), pda, row.toString())).isPositive();
  }

  static Stream<Corpus.Row> repairable() {
    return Corpus.valid().filter(row -> !row.get("repaired_order").equals("-"));
  }

  @Test
  void unsafeSchemeIsRepairedOrRefusedAPda() {
    var done =
        (ConversionResult.Done)
            Conversions.PDA.apply(
                TestSchemes.valid(TestAutomata.PAPER), ConversionOption.KEEP_ORDER);
    assertThat(done.order()).isEqualTo(2);
    assertThat(done.notes()).containsExactly("the scheme was repaired");
    SchemeAnalysis urzyczyn = TestSchemes.valid(TestAutomata.URZYCZYN);
    assertThat(Conversions.PDA.apply(urzyczyn)).isInstanceOf(ConversionResult.Refused.class);
    assertThat(((ConversionResult.Done) Conversions.CPDA.apply(urzyczyn)).text())
        .contains("collapse");
  }

  @Test
  void numberWithNoBranchGivesNoNode() {
    SchemeAnalysis scheme = TestSchemes.valid("S -> f (F 0) (F 4). F x -> _case 1 x a.");
    AutomatonAnalysis pda = TestAutomata.readBack(SchemeAutomaton.pda(scheme.typed()));
    Tree.Node root = (Tree.Node) pda.tree().orElseThrow().unfold(100);
    assertThat(root.children().get(0).unfold(100)).isInstanceOf(Tree.Node.class);
    assertThat(root.children().get(1).unfold(100)).isEqualTo(Tree.Missing.BOTTOM);
  }

  @Test
  void commentsLeadBackToRulesAndSubterms() {
    assertThat(
            AutomatonPrinter.file(
                SchemeAutomaton.cpda(TestSchemes.valid(TestAutomata.PAPER).typed())))
        .contains("// H: rule H\nrun H -> push1 H_1; goto run.\n")
        .contains("// H_1: call of F in `F (g z)`, rule H\n")
        .contains("// H_2: argument `g z`, rule H\n");
  }

  @Test
  void longAndDeepSchemesConvert() {
    StringBuilder chain = new StringBuilder("S -> F0 c b.\n");
    for (int i = 0; i < 5000; i++) {
      chain.append("F%d x f -> a (f x) (F%d (b x) (G%1$d f)).\n".formatted(i, (i + 1) % 5000));
      chain.append("G%d f y -> f (f y).\n".formatted(i));
    }
    String deep = "S -> F c. F x -> " + "a (".repeat(9000) + "x" + ")".repeat(9000) + ".";
    for (String text : List.of(chain.toString(), deep)) {
      SchemeAnalysis scheme = TestSchemes.valid(text);
      SchemeAutomaton generated = SchemeAutomaton.pda(scheme.typed());
      assertThat(AutomatonPrinter.file(generated).length()).isLessThan(100 * text.length());
      Tree pda = Configuration.initial(generated.automaton());
      assertThat(
              TreeAssertions.assertSame(
                  scheme.tree().orElseThrow(), pda, 300, 5000, "a large scheme"))
          .isEqualTo(300);
    }
  }

  @Test
  void typesOfExponentialSizeAreShared() {
    StringBuilder text = new StringBuilder("S -> F60 K.\nK x y -> c.\nF0 -> c.\n");
    for (int i = 0; i < 60; i++) {
      text.append("F%d f -> f F%d F%2$d.\n".formatted(i + 1, i));
    }
    SchemeAnalysis scheme = TestSchemes.valid(text.toString());
    AutomatonAnalysis pda = TestAutomata.readBack(SchemeAutomaton.pda(scheme.typed()));
    assertThat(TestSchemes.assertSameTree(scheme, pda, "large types")).isEqualTo(1);
    ComputationGraph graph = ComputationGraph.of(scheme.typed());
    assertThatThrownBy(() -> GraphWalks.nodes(graph)).isInstanceOf(Budget.Exceeded.class);
  }

  @Test
  void hugeNumeralIsRefused() {
    TypedScheme scheme = TestSchemes.valid("S -> F 1000000. F x -> _case 1 x a.").typed();
    assertThatThrownBy(() -> SchemeAutomaton.cpda(scheme)).isInstanceOf(Budget.Exceeded.class);
  }
}
