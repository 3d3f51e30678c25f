package hors.pictures.tree;

import hors.pictures.Canvas;
import hors.pictures.ClickablePicture;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.LabelTree;
import hors.pictures.Point;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Draws the unfolded part of a value tree. */
public final class TreePicture {
  private static final int SIBLING_GAP = 16;

  private final Set<String> legend = new TreeSet<>();

  private TreePicture() {}

  public static ClickablePicture<UnfoldedNode> of(UnfoldedNode root) {
    TreePicture picture = new TreePicture();
    Canvas<UnfoldedNode> canvas = new Canvas<>();
    picture.branch(root).layOut(SIBLING_GAP).drawOn(canvas, new Point(0, 0));
    canvas.skip(picture.legend.isEmpty() ? 0 : 14);
    picture.legend.forEach(line -> canvas.paragraph(line, ColourRole.FAINT));
    return canvas.finish("Value tree");
  }

  private LabelTree<UnfoldedNode> branch(UnfoldedNode node) {
    LabelTree<UnfoldedNode> branch = new LabelTree<>(label(node), node);
    List<UnfoldedNode> children = node.children();
    children.stream().limit(LabelTree.WIDEST).forEachOrdered(child -> branch.add(branch(child)));
    if (children.size() > LabelTree.WIDEST) {
      branch.add(new LabelTree<>(Label.omitted(children.size() - LabelTree.WIDEST), null));
    }
    return branch;
  }

  private Label label(UnfoldedNode node) {
    return switch (node.state()) {
      case NODE -> Label.of(LabelText.shown(node.label()), Label.Shape.ROUND, ColourRole.TERMINAL);
      case FOLDED -> Label.of("…", Label.Shape.DASHED, ColourRole.FAINT).withHint("not unfolded");
      case BOTTOM -> missing("⊥", ColourRole.FAULT, node);
      case OUT_OF_STEPS -> missing("?", ColourRole.EXPECTED, node);
    };
  }

  private Label missing(String sign, ColourRole tone, UnfoldedNode node) {
    legend.add(sign + " means " + node.lack());
    return Label.of(sign, Label.Shape.DASHED, tone).withHint(node.lack());
  }
}
