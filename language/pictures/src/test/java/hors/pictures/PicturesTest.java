package hors.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.TestSchemes;
import hors.pictures.graph.GraphPicture;
import hors.pictures.trace.StepPicture;
import hors.pictures.trace.Trace;
import hors.pictures.trace.TraceStep;
import hors.pictures.tree.TreePicture;
import hors.pictures.tree.TreeText;
import hors.pictures.tree.UnfoldLimits;
import hors.pictures.tree.UnfoldedNode;
import hors.pictures.tree.Unfolding;
import hors.syntax.text.FileFormat;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.testing.GraphWalks;
import hors.theory.tree.Tree;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pictures are true to what they draw, and no label lies on another or off the page. */
class PicturesTest {
  private static final int SEEDS = 60;

  private static Rectangle area(Box box) {
    return new Rectangle(box.x(), box.y(), box.width(), box.height());
  }

  private static void assertLegible(Picture picture, Object about) {
    Rectangle page =
        new Rectangle(
            picture.corner().x(), picture.corner().y(), picture.width(), picture.height());
    List<Rectangle> areas = picture.labelled().stream().map(PicturesTest::area).toList();
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < areas.size(); i++) {
      Rectangle area = areas.get(i);
      boolean straddles =
          picture.frames().stream()
              .map(PicturesTest::area)
              .anyMatch(f -> f.intersects(area) && !f.contains(area));
      if (straddles
          || !page.contains(area)
          || areas.subList(0, i).stream().anyMatch(area::intersects)) {
        faults.add(picture.labelled().get(i).toString());
      }
    }
    assertThat(faults).as("%s of %s", picture.title(), about).isEmpty();
    assertThat(picture.lines().stream().flatMap(line -> line.outline().stream()))
        .allMatch(point -> page.contains(point.x(), point.y()));
  }

  private static UnfoldedNode top(Analysis analysis, int depth, long steps) {
    UnfoldLimits reach = new UnfoldLimits(depth, 100_000, steps);
    return new Unfolding(analysis.tree().orElseThrow(), reach, Map.of(), Long.MAX_VALUE).root();
  }

  /** Goes down a random branch for up to {@code steps} steps. */
  private static Trace wander(Analysis analysis, long seed, int steps) {
    Random random = new Random(seed);
    TraceStep first = TraceStep.first(analysis);
    List<Integer> path = new ArrayList<>();
    Trace trace = Trace.to(first, path, steps);
    while (trace.end() == Trace.End.REACHED && !trace.last().successors().isEmpty()) {
      path.add(1 + random.nextInt(trace.last().successors().size()));
      trace = Trace.to(first, path, steps);
    }
    return trace;
  }

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("hors.analysis.testing.Corpus#valid")
  void corpusFilesHaveLegiblePicturesAndTheirExpectedTrees(Corpus.Row row) throws IOException {
    SchemeAnalysis analysis = row.analysis();
    assertLegible(TreePicture.of(top(analysis, 4, 2000)).picture(), row);
    assertLegible(
        GraphPicture.whole(ComputationGraph.of(analysis.typed()), 300).drawing().picture(), row);
    assertLegible(
        StepPicture.of(wander(analysis, 1, 300), analysis, StepPicture.PAGE_WIDTH).picture(), row);
    if (!row.get("tree_depth_4").equals("-")) {
      StringWriter term = new StringWriter();
      TreeText.term(top(analysis, 4, Tree.DEFAULT_STEPS), term);
      String unquoted = term.toString().strip().replaceAll("\\B'([^']*)'", "$1");
      assertThat(unquoted).isEqualTo(row.get("tree_depth_4"));
    }
  }

  @Test
  void slowNodesUseUpTheStepsAndTheRestStaysFolded() {
    Tree tree = TestSchemes.valid("S -> br L L L L. L -> L.").tree().orElseThrow();
    Unfolding unfolding = new Unfolding(tree, new UnfoldLimits(9, 100, 1000), Map.of(), 2000);
    assertThat(unfolding.isOutOfSteps()).isTrue();
    assertThat(unfolding.root().children())
        .extracting(place -> place.state().name())
        .containsExactly("OUT_OF_STEPS", "OUT_OF_STEPS", "FOLDED", "FOLDED");
  }

  @Test
  void aGraphHasEveryNodeAndAnArrowToEachBinder() {
    int arrows = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SchemeAnalysis scheme = TestSchemes.valid(TestSchemes.random(seed, 1 + seed % 4, false));
      ComputationGraph graph = ComputationGraph.of(scheme.typed());
      ClickablePicture<GraphNode> drawing = GraphPicture.whole(graph, 10_000).drawing();
      assertLegible(drawing.picture(), scheme.text());
      assertThat(new HashSet<>(drawing.subjects().values()))
          .isEqualTo(new HashSet<>(GraphWalks.nodes(graph)));

      Map<GraphNode, GraphNode> binders = new HashMap<>();
      for (Line line : drawing.picture().lines()) {
        if (line.tone() == ColourRole.VARIABLE || line.tone() == ColourRole.FAULT) {
          binders.put(drawing.subjects().get(line.from()), drawing.subjects().get(line.to()));
        }
      }
      assertThat(binders)
          .isEqualTo(
              GraphWalks.nodes(graph).stream()
                  .filter(node -> node.kind() == GraphNode.Kind.VARIABLE)
                  .collect(Collectors.toMap(node -> node, GraphNode::binder)));
      assertThat(
              drawing.picture().lines().stream().noneMatch(line -> line.tone() == ColourRole.FAULT))
          .isEqualTo(scheme.safety().incrementallyBound());
      arrows += binders.size();
    }
    assertThat(arrows).isGreaterThan(500);
  }

  @Test
  void aTraceEmitsTheLabelsOfTheTreeAlongItsPath() {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SchemeAnalysis scheme = TestSchemes.valid(TestSchemes.random(seed, 1 + seed % 4, false));
      Trace trace = wander(scheme, seed, 200);
      assertLegible(StepPicture.of(trace, scheme, StepPicture.PAGE_WIDTH).picture(), scheme.text());
      Tree tree = scheme.tree().orElseThrow();
      Iterator<Integer> path = trace.path().iterator();
      for (String label : trace.steps().stream().flatMap(m -> m.terminal().stream()).toList()) {
        Tree.Node node = (Tree.Node) tree.unfold(1000);
        assertThat(label).isEqualTo(node.label());
        tree = path.hasNext() ? node.children().get(path.next() - 1) : tree;
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(150);
  }

  /**
   * Rows are drawn from the top, so the first row inside a link's target has the new top symbol.
   */
  @Test
  void aLinkLeadsToWhatCollapseLeavesOnTop() {
    String pda =
        """
        %BEGINCPDA order 3. start q z.
        q _ -> push1 a; push3; push1 b; push2; push1 c; push2; push1 d link K; push2; push3; goto r.
        r _ -> emit e.
        %ENDCPDA""";
    for (String order : List.of("2", "3")) {
      Analysis analysis =
          Analyzer.analyze(pda.replace("K", order), FileFormat.PDA, RequireLevel.DEFAULT);
      Trace trace = wander(analysis, 0, 2);
      Picture picture = StepPicture.of(trace, analysis, StepPicture.PAGE_WIDTH).picture();
      assertLegible(picture, order);
      Rectangle target = area(picture.lines().get(0).to());
      Box top =
          picture.labelled().stream()
              .filter(box -> target.contains(area(box)))
              .max(Comparator.comparingInt((Box box) -> -box.y()).thenComparingInt(Box::x))
              .orElseThrow();
      var stack = ((TraceStep.OfAutomaton) trace.last()).configuration().stack();
      assertThat(top.label().text())
          .isEqualTo(stack.collapse().top())
          .isEqualTo(order.equals("2") ? "c" : "a");
    }
  }
}
