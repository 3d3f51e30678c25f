package hors.pictures.tree;

import hors.pictures.Branch;
import hors.pictures.Canvas;
import hors.pictures.Drawing;
import hors.pictures.Label;
import hors.pictures.Lettering;
import hors.pictures.Point;
import hors.pictures.Tone;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Draws the unfolded part of a value tree. */
public final class TreePicture {
  private static final int SIBLING_GAP = 16;

  private final Set<String> legend = new TreeSet<>();

  private TreePicture() {}

  public static Drawing<TreePlace> of(TreePlace root) {
    TreePicture picture = new TreePicture();
    Canvas<TreePlace> canvas = new Canvas<>();
    picture.branch(root).layOut(SIBLING_GAP).drawOn(canvas, new Point(0, 0));
    canvas.skip(picture.legend.isEmpty() ? 0 : 14);
    picture.legend.forEach(line -> canvas.paragraph(line, Tone.FAINT));
    return canvas.finish("Value tree");
  }

  private Branch<TreePlace> branch(TreePlace node) {
    Branch<TreePlace> branch = new Branch<>(label(node), node);
    List<TreePlace> children = node.children();
    children.stream().limit(Branch.WIDEST).forEachOrdered(child -> branch.add(branch(child)));
    if (children.size() > Branch.WIDEST) {
      branch.add(new Branch<>(Label.omitted(children.size() - Branch.WIDEST), null));
    }
    return branch;
  }

  private Label label(TreePlace node) {
    return switch (node.state()) {
      case NODE -> Label.of(Lettering.shown(node.label()), Label.Shape.ROUND, Tone.TERMINAL);
      case FOLDED -> Label.of("…", Label.Shape.DASHED, Tone.FAINT).withHint("not unfolded");
      case BOTTOM -> missing("⊥", Tone.FAULT, node);
      case OUT_OF_STEPS -> missing("?", Tone.EXPECTED, node);
    };
  }

  private Label missing(String sign, Tone tone, TreePlace node) {
    legend.add(sign + " means " + node.lack());
    return Label.of(sign, Label.Shape.DASHED, tone).withHint(node.lack());
  }
}
