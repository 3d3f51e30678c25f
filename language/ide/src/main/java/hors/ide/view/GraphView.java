package hors.ide.view;

import hors.analysis.result.SchemeAnalysis;
import hors.ide.EditorFile;
import hors.pictures.ClickablePicture;
import hors.pictures.Label;
import hors.pictures.graph.GraphPicture;
import hors.syntax.text.Span;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The computation graph; of a large scheme, the part around the rule at the cursor. */
public final class GraphView {
  private static final int NODES = 250;

  private GraphView() {}

  public static View of(EditorFile file, int offset, boolean tikz) {
    if (!(file.analysis() instanceof SchemeAnalysis scheme)) {
      return View.none("Only a scheme has a computation graph.");
    }
    ComputationGraph graph =
        file.derive(ComputationGraph.class, () -> ComputationGraph.of(scheme.typed()));

    List<Rule> rules = scheme.typed().rules();
    int index = 0;
    while (index + 1 < rules.size() && start(scheme, rules.get(index + 1)) <= offset) {
      index++;
    }
    Span scope =
        new Span(
            index == 0 ? 0 : start(scheme, rules.get(index)),
            index + 1 < rules.size()
                ? start(scheme, rules.get(index + 1)) - 1
                : scheme.text().length());

    ClickablePicture<GraphNode> drawing =
        GraphPicture.around(graph, scheme.typed(), rules.get(index).name(), NODES).drawing();
    Map<String, Integer> counts = new HashMap<>();
    return View.of(
            drawing,
            tikz,
            (box, node) -> {
              boolean call = box.label().shape() == Label.Shape.DASHED;
              String kind = call ? "call" : node.isFresh() ? "added" : "node";
              // A rule's root has the key "node F 1", and every call of it "call F N".
              String group = (call ? "call " : "node ") + node.rule();
              String key = group + " " + counts.merge(group, 1, Integer::sum);
              return new View.Item(box, key, kind, View.range(file, node.origin()), null);
            })
        .withScope(scope);
  }

  private static int start(SchemeAnalysis scheme, Rule rule) {
    return scheme.findSpan(rule.origin()).map(Span::start).orElse(0);
  }
}
