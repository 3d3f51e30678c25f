package hors.pictures.tree;

import hors.analysis.result.PlacedCounterexample;
import hors.pictures.Canvas;
import hors.pictures.ClickablePicture;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.LabelTree;
import hors.pictures.Point;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Draws the unfolded part of a value tree. */
public final class TreePicture {
  private static final int SIBLING_GAP = 16;

  private final Set<String> legend = new TreeSet<>();

  private final Function<UnfoldedNode, Optional<PlacedCounterexample.Node>> counterexample;

  private TreePicture(Function<UnfoldedNode, Optional<PlacedCounterexample.Node>> counterexample) {
    this.counterexample = counterexample;
  }

  public static ClickablePicture<UnfoldedNode> of(UnfoldedNode root) {
    TreePicture picture = new TreePicture(node -> Optional.empty());
    return picture.draw(picture.branch(root), "Value tree");
  }

  /** Each node of the counterexample has a square box beside it, with its states. */
  public static ClickablePicture<UnfoldedNode> of(CounterexampleUnfolding unfolding) {
    TreePicture picture = new TreePicture(unfolding::at);
    LabelTree<UnfoldedNode> top = picture.branch(unfolding.root());
    if (unfolding.levelsAbove() > 0) {
      LabelTree<UnfoldedNode> above = new LabelTree<>(Label.omitted(unfolding.levelsAbove()), null);
      above.add(top);
      top = above;
    }
    return picture.draw(top, "Counterexample");
  }

  private ClickablePicture<UnfoldedNode> draw(LabelTree<UnfoldedNode> tree, String title) {
    Canvas<UnfoldedNode> canvas = new Canvas<>();
    tree.layOut(SIBLING_GAP).drawOn(canvas, new Point(0, 0));
    canvas.skip(legend.isEmpty() ? 0 : 14);
    legend.forEach(line -> canvas.paragraph(line, ColourRole.FAINT));
    return canvas.finish(title);
  }

  private LabelTree<UnfoldedNode> branch(UnfoldedNode node) {
    Optional<PlacedCounterexample.Node> read =
        counterexample.apply(node).filter(any -> node.state() == UnfoldedNode.State.NODE);
    boolean rejected = read.filter(PlacedCounterexample.Node::rejected).isPresent();
    LabelTree<UnfoldedNode> branch =
        new LabelTree<>(rejected ? label(node).withTone(ColourRole.FAULT) : label(node), node);
    read.map(TreePicture::states).ifPresent(branch::tag);
    List<UnfoldedNode> children = node.children();
    int drawn = 0;
    for (int i = 0; i < children.size(); i++) {
      if (i < LabelTree.WIDEST || counterexample.apply(children.get(i)).isPresent()) {
        branch.add(branch(children.get(i)));
        drawn++;
      }
    }
    if (drawn < children.size()) {
      branch.add(new LabelTree<>(Label.omitted(children.size() - drawn), null));
    }
    return branch;
  }

  private static Label states(PlacedCounterexample.Node node) {
    String text = LabelText.shown(String.join(", ", node.states()));
    return node.rejected()
        ? Label.of(text, Label.Shape.SQUARE, ColourRole.FAULT).withHint("rejects this node")
        : Label.of(text, Label.Shape.SQUARE, ColourRole.VARIABLE).withHint("reads this node");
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
