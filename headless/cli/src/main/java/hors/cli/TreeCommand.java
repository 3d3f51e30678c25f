package hors.cli;

import hors.analysis.result.Analysis;
import hors.pictures.tree.TreePicture;
import hors.pictures.tree.TreeText;
import hors.pictures.tree.UnfoldLimits;
import hors.pictures.tree.UnfoldedNode;
import hors.pictures.tree.Unfolding;
import hors.theory.tree.Tree;
import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print or draw the top of the tree of a scheme or an automaton.")
final class TreeCommand extends PictureCommand {
  private static final int TEXT_NODES = 200_000;

  /** The indentation of an outline grows with the square of its depth. */
  private static final int OUTLINE_DEPTH = 2_000;

  /** All nodes together get the budget of this many. */
  private static final long SLOW_NODES = 200;

  /** The ways to print a tree. */
  enum Form {
    TEXT,
    TERM,
    JSON,
    DOT,
    SVG,
    TIKZ
  }

  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "How many levels to show (default: ${DEFAULT-VALUE}).")
  private int depth = 6;

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The budget for one node (default: ${DEFAULT-VALUE}).")
  private int steps = Tree.DEFAULT_STEPS;

  @Mixin private NodeLimitOption nodes = new NodeLimitOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), term, json, dot, svg or tikz.")
  private Form form = Form.TEXT;

  TreeCommand(Console console) {
    super(console);
  }

  @Override
  boolean writesTex() {
    return form == Form.TIKZ;
  }

  @Override
  void draw() throws IOException {
    Analysis analysis = load(path).analysis();
    Tree tree = analysis.tree().orElseThrow();
    switch (form) {
      case TEXT -> TreeText.outline(unfold(tree, TEXT_NODES), out);
      case TERM -> TreeText.term(unfold(tree, TEXT_NODES), out);
      case JSON -> TreeText.json(unfold(tree, TEXT_NODES), analysis, out);
      case DOT -> draw(tree, PictureFormat.DOT);
      case SVG -> draw(tree, PictureFormat.SVG);
      case TIKZ -> draw(tree, PictureFormat.TIKZ);
    }
  }

  private void draw(Tree tree, PictureFormat format) throws IOException {
    write(TreePicture.of(unfold(tree, format.usualNodes)), format);
  }

  private UnfoldedNode unfold(Tree tree, int usualNodes) {
    int levels = form == Form.TEXT ? Math.min(depth, OUTLINE_DEPTH) : depth;
    UnfoldLimits limits = new UnfoldLimits(levels, nodes.orElse(usualNodes), steps);
    long allSteps = SLOW_NODES * Math.max(steps, Tree.DEFAULT_STEPS);
    Unfolding unfolding = new Unfolding(tree, limits, Map.of(), allSteps);
    if (unfolding.isOutOfNodes()) {
      note(path, "the tree is cut after about " + limits.nodes() + " nodes; --nodes allows more");
    }
    if (unfolding.isOutOfSteps()) {
      note(path, "the tree is cut, since too many nodes are slow; a lower --steps gets further");
    }
    if (levels < depth) {
      note(path, "an outline has at most " + levels + " levels; --format term goes deeper");
    }
    return unfolding.root();
  }
}
