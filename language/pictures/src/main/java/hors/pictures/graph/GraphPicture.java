package hors.pictures.graph;

import hors.pictures.Box;
import hors.pictures.Canvas;
import hors.pictures.ClickablePicture;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.LabelTree;
import hors.pictures.Line;
import hors.pictures.Point;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Draws a computation graph. A small one is one tree, as in the literature, in which a rule hangs
 * below its first call. A larger one has a framed tree for each rule.
 */
public final class GraphPicture {
  /** Why a scheme has no graph, when it outgrows its budget. */
  public static final String TOO_LARGE = "the computation graph has over a million nodes";

  private static final int SMALL = 70;
  private static final int MOST_CALL_LINES = 4;
  private static final int MOST_VIOLATIONS = 3;
  private static final int PADDING = 26;
  private static final int GAP = 14;

  /** Wide enough for the curves from variables to their binders. */
  private static final int SIBLING_GAP = 40;

  private final ComputationGraph graph;
  private final VisibleRules selection;
  private final boolean joined;
  private final Canvas<GraphNode> canvas = new Canvas<>();
  private final Map<GraphNode, LabelTree<GraphNode>> branches = new LinkedHashMap<>();
  private final Map<LabelTree<GraphNode>, Box> boxes = new HashMap<>();
  private final Set<String> placed = new HashSet<>();

  /** The leaves that stand for a rule drawn elsewhere, or not at all, with that rule's root. */
  private final Map<LabelTree<GraphNode>, GraphNode> calls = new LinkedHashMap<>();

  private final List<GraphNode> violations = new ArrayList<>();
  private final ClickablePicture<GraphNode> drawing;

  private GraphPicture(ComputationGraph graph, VisibleRules selection) {
    this.graph = graph;
    this.selection = selection;
    joined = selection.size() <= SMALL;
    List<LabelTree.Layout<GraphNode>> trees = new ArrayList<>();
    for (String rule : selection.rules()) {
      if (placed.add(rule)) {
        trees.add(branch(graph.root(rule)).layOut(SIBLING_GAP));
      }
    }
    arrange(trees);
    CurveRouter arcs = new CurveRouter(boxes.values(), trees.size() > 1);
    branches.keySet().forEach(node -> drawBinder(node, arcs));
    calls.forEach((leaf, root) -> drawCall(leaf, root, arcs));
    legend();
    drawing = canvas.finish("Computation graph");
  }

  /** The rules that the start symbol reaches, in up to {@code nodes} nodes. */
  public static GraphPicture whole(ComputationGraph graph, int nodes) {
    return new GraphPicture(graph, new VisibleRules(graph, List.of(graph.root().rule()), nodes));
  }

  /** One rule with its callees and callers, or the whole graph and that rule if they fit. */
  public static GraphPicture around(
      ComputationGraph graph, TypedScheme scheme, String rule, int nodes) {
    VisibleRules all = new VisibleRules(graph, List.of(scheme.start().name(), rule), nodes);
    if (all.isWhole()) {
      // From the start alone, so that the picture is the same for every live rule.
      VisibleRules live = new VisibleRules(graph, List.of(scheme.start().name()), nodes);
      return new GraphPicture(graph, live.rules().contains(rule) ? live : all);
    }
    List<String> near = new ArrayList<>(List.of(rule));
    int index = scheme.calls().indexOf(rule);
    for (int i = 0; i < scheme.rules().size(); i++) {
      if (Arrays.stream(scheme.calls().callees(i)).anyMatch(callee -> callee == index)) {
        near.add(scheme.rules().get(i).name());
      }
    }
    return new GraphPicture(graph, new VisibleRules(graph, near, nodes).asPart());
  }

  /** A box stands for its node, and the name of a called rule for that rule's root. */
  public ClickablePicture<GraphNode> drawing() {
    return drawing;
  }

  /** Whether every rule that was asked for is there in full. */
  public boolean isWhole() {
    return selection.isWhole();
  }

  private LabelTree<GraphNode> branch(GraphNode node) {
    LabelTree<GraphNode> branch = new LabelTree<>(label(node), node);
    branches.put(node, branch);
    if (node.kind() == GraphNode.Kind.APPLICATION) {
      branch.add(callee(node.firstChild()));
    }
    List<GraphNode> arguments = node.arguments();
    List<GraphNode> shown = arguments.stream().takeWhile(selection::contains).toList();
    shown.forEach(argument -> branch.add(branch(argument)));
    if (shown.size() < arguments.size()) {
      branch.add(new LabelTree<>(Label.omitted(arguments.size() - shown.size()), null));
    }
    return branch;
  }

  private LabelTree<GraphNode> callee(GraphNode root) {
    if (joined && selection.contains(root) && placed.add(root.rule())) {
      return branch(root);
    }
    String name = LabelText.shown(root.rule());
    String hint = "the root of " + name + (selection.contains(root) ? "" : ", which is not drawn");
    var leaf =
        new LabelTree<>(new Label(name, "", Label.Shape.DASHED, ColourRole.LAMBDA, hint), root);
    calls.put(leaf, root);
    return leaf;
  }

  private Label label(GraphNode node) {
    Label label = NodeLabels.of(node).withMark(String.valueOf(node.order()));
    if (node.isPrime()) {
      return label.withText(LabelText.shown(node.rule()) + " = " + label.text());
    }
    if (node.breaksIncrementalBinding()) {
      violations.add(node);
      return label.withTone(ColourRole.FAULT).withHint(explain(node));
    }
    return label;
  }

  /** Sets the trees in rows, of a length that gives the picture the shape of a page. */
  private void arrange(List<LabelTree.Layout<GraphNode>> trees) {
    int padding = trees.size() > 1 ? PADDING : 0;
    double area = trees.stream().mapToDouble(t -> (t.width() + 66.0) * (t.height() + 66.0)).sum();
    double length = Math.sqrt(area);
    Point corner = new Point(0, 0);
    for (LabelTree.Layout<GraphNode> tree : trees) {
      int width = tree.width() + 2 * padding;
      if (corner.x() > 0 && corner.x() + width > length) {
        corner = new Point(0, canvas.bottom() + GAP);
      }
      if (padding > 0) {
        canvas.frame(ColourRole.FAINT, corner, width, tree.height() + padding);
      }
      boxes.putAll(tree.drawOn(canvas, corner.plus(padding, padding / 2)));
      corner = corner.plus(width + GAP, 0);
    }
  }

  private void drawBinder(GraphNode node, CurveRouter arcs) {
    if (node.breaksIncrementalBinding()) {
      canvas.add(arcs.between(box(node), box(node.binder()), Line.Kind.SOLID, ColourRole.FAULT));
      canvas.add(
          arcs.between(
              box(node), box(node.expectedBinder()), Line.Kind.DASHED, ColourRole.EXPECTED));
    } else if (node.kind() == GraphNode.Kind.VARIABLE) {
      canvas.add(
          arcs.between(box(node), box(node.binder()), Line.Kind.DASHED, ColourRole.VARIABLE));
    }
  }

  private void drawCall(LabelTree<GraphNode> leaf, GraphNode root, CurveRouter arcs) {
    if (branches.containsKey(root)) {
      Box from = Objects.requireNonNull(boxes.get(leaf));
      canvas.add(
          joined && calls.size() <= MOST_CALL_LINES
              ? arcs.between(from, box(root), Line.Kind.DOTTED, ColourRole.LAMBDA)
              : new Line(from, box(root), Line.Kind.DOTTED, ColourRole.LAMBDA, List.of(), false));
    }
  }

  private Box box(GraphNode node) {
    return Objects.requireNonNull(boxes.get(branches.get(node)));
  }

  private void legend() {
    canvas.skip(14);
    for (GraphNode node : violations.subList(0, Math.min(violations.size(), MOST_VIOLATIONS))) {
      canvas.paragraph(explain(node), ColourRole.FAULT);
    }
    if (violations.size() > MOST_VIOLATIONS) {
      canvas.paragraph(
          "… and " + (violations.size() - MOST_VIOLATIONS) + " more.", ColourRole.FAULT);
    }
    if (!selection.isWhole()) {
      canvas.paragraph(
          "Cut: this shows %s of %s."
              .formatted(selection.rules().size(), LabelText.count(graph.rules().size(), "rule")),
          ColourRole.EXPECTED);
    }
  }

  private static String explain(GraphNode variable) {
    GraphNode expected = variable.expectedBinder();
    return "In %s, %s (order %s) is bound by %s (solid arrow), but incremental binding expects %s (order %s, dashed arrow)."
        .formatted(
            LabelText.shown(variable.rule()),
            NodeLabels.text(variable),
            variable.order(),
            NodeLabels.text(variable.binder()),
            NodeLabels.text(expected),
            expected.order());
  }
}
