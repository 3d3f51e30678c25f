package hors.cli;

import hors.grammar.analysis.Analysis;
import hors.pictures.format.Dot;
import hors.pictures.format.Svg;
import hors.pictures.tree.Reach;
import hors.pictures.tree.TreePicture;
import hors.pictures.tree.TreePlace;
import hors.pictures.tree.TreeText;
import hors.pictures.tree.Unfolding;
import hors.theory.tree.Tree;
import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print or draw the top of the tree of a scheme or an automaton.")
final class TreeCommand extends PictureCommand {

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
      converter = Count.class,
      description = "How many levels to show (default: ${DEFAULT-VALUE}).")
  private int depth = 6;

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = Count.class,
      description = "The budget for one node (default: ${DEFAULT-VALUE}).")
  private int steps = Tree.DEFAULT_STEPS;

  @Mixin private NodeLimit nodes = new NodeLimit();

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
    TreePlace root = unfold(analysis.tree().orElseThrow());
    switch (form) {
      case TEXT -> TreeText.outline(root, out);
      case TERM -> TreeText.term(root, out);
      case JSON -> TreeText.json(root, analysis, out);
      case DOT -> out.write(Dot.of(TreePicture.of(root).picture()));
      case SVG -> out.write(Svg.of(TreePicture.of(root).picture()));
      case TIKZ -> out.write(tikz(TreePicture.of(root).picture()));
    }
  }

  private TreePlace unfold(Tree tree) {
    int usual =
        switch (form) {
          case TEXT, TERM, JSON -> NodeLimit.TEXT;
          case SVG -> NodeLimit.SVG;
          case DOT -> NodeLimit.DOT;
          case TIKZ -> NodeLimit.TIKZ;
        };
    int levels = form == Form.TEXT ? Math.min(depth, OUTLINE_DEPTH) : depth;
    Reach reach = new Reach(levels, nodes.orElse(usual), steps);
    long allSteps = SLOW_NODES * Math.max(steps, Tree.DEFAULT_STEPS);
    Unfolding unfolding = new Unfolding(tree, reach, Map.of(), allSteps);
    if (unfolding.isOutOfNodes()) {
      note(path, "the tree is cut after about " + reach.nodes() + " nodes; --nodes allows more");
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
