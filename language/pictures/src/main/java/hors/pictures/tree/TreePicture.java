package hors.pictures.tree;

import static java.util.Objects.requireNonNull;

import hors.analysis.result.PlacedCounterexample;
import hors.pictures.Box;
import hors.pictures.Canvas;
import hors.pictures.ClickablePicture;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.LabelTree;
import hors.pictures.Line;
import hors.pictures.Point;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Draws the unfolded part of a value tree. */
public final class TreePicture {
  private static final int SIBLING_GAP = 16;
  private static final int LONGEST_SIDE = 22;
  private static final int LEGEND_WIDTH = 340;

  private final Set<String> legend = new TreeSet<>();

  private final @Nullable CounterexampleUnfolding counterexample;
  private final Canvas<UnfoldedNode> canvas;

  private TreePicture(@Nullable CounterexampleUnfolding counterexample) {
    this.counterexample = counterexample;
    canvas = counterexample == null ? new Canvas<>() : new Canvas<>(LEGEND_WIDTH);
  }

  public static ClickablePicture<UnfoldedNode> of(UnfoldedNode root) {
    TreePicture picture = new TreePicture(null);
    picture.draw(picture.branch(root));
    return picture.finish("Value tree");
  }

  /**
   * Each node of the counterexample has its rule on its left, and what the property asks of it in a
   * square box.
   */
  public static ClickablePicture<UnfoldedNode> of(CounterexampleUnfolding unfolding) {
    TreePicture picture = new TreePicture(unfolding);
    LabelTree<UnfoldedNode> top = picture.branch(unfolding.root());
    if (unfolding.levelsAbove() > 0) {
      LabelTree<UnfoldedNode> above = new LabelTree<>(Label.omitted(unfolding.levelsAbove()), null);
      above.add(top);
      top = above;
    }
    picture.draw(top);
    PlacedCounterexample placed = unfolding.counterexample();
    unfolding
        .placeOf(placed.loopsTo())
        .ifPresent(
            target ->
                unfolding
                    .placeOf(placed.nodes().size() - 1)
                    .ifPresent(last -> picture.drawLoop(last, target)));
    return picture.finish("Counterexample");
  }

  private void draw(LabelTree<UnfoldedNode> tree) {
    tree.layOut(SIBLING_GAP).drawOn(canvas, new Point(0, 0));
  }

  /** The arrow goes round all that has been drawn. */
  private void drawLoop(UnfoldedNode last, UnfoldedNode target) {
    Box from = canvas.rightmostFor(last);
    Box to = canvas.rightmostFor(target);
    int x = canvas.right() + SIBLING_GAP;
    canvas.add(
        new Line(
            from,
            to,
            Line.Kind.SOLID,
            ColourRole.FAULT,
            List.of(
                from.right(),
                new Point(x, from.right().y()),
                new Point(x, to.right().y()),
                to.right()),
            false));
    legend.add("The arrow leads back: from there the path repeats for ever.");
  }

  private ClickablePicture<UnfoldedNode> finish(String title) {
    canvas.skip(legend.isEmpty() ? 0 : 14);
    legend.forEach(line -> canvas.paragraph(line, ColourRole.FAINT));
    return canvas.finish(title);
  }

  private Optional<PlacedCounterexample.Node> read(UnfoldedNode place) {
    return Optional.ofNullable(counterexample).flatMap(found -> found.at(place));
  }

  private LabelTree<UnfoldedNode> branch(UnfoldedNode node) {
    LabelTree<UnfoldedNode> branch =
        read(node)
            .filter(any -> node.state() == UnfoldedNode.State.NODE)
            .map(found -> ofCounterexample(node, found))
            .orElseGet(() -> new LabelTree<>(label(node), node));
    List<UnfoldedNode> children = node.children();
    int drawn = 0;
    for (int i = 0; i < children.size(); i++) {
      if (i < LabelTree.WIDEST || read(children.get(i)).isPresent()) {
        branch.add(branch(children.get(i)));
        drawn++;
      }
    }
    if (drawn < children.size()) {
      branch.add(new LabelTree<>(Label.omitted(children.size() - drawn), null));
    }
    branch.alignWithHighlighted(SIBLING_GAP);
    return branch;
  }

  private LabelTree<UnfoldedNode> ofCounterexample(
      UnfoldedNode place, PlacedCounterexample.Node node) {
    CounterexampleUnfolding unfolding = requireNonNull(counterexample);
    Optional<PlacedCounterexample.Run> fold = unfolding.foldAt(place);
    Label label = label(place);
    if (fold.isPresent()) {
      label =
          Label.of("⋮ " + fold.get().size() + " nodes", Label.Shape.DASHED, ColourRole.PLAIN)
              .withHint(unfolding.counterexample().summary(fold.get()));
    } else if (node.label().equals("_bottom")) {
      legend.add("⊥ means that no node ever appears there.");
      label = Label.of("⊥", Label.Shape.DASHED, ColourRole.FAULT);
    }
    LabelTree<UnfoldedNode> branch =
        new LabelTree<>(node.rejected() ? label.withTone(ColourRole.FAULT) : label, place);
    branch.highlight();
    if (fold.isEmpty() && !node.reading().isEmpty()) {
      branch.tag(demand(node));
    }
    if (fold.isEmpty() && !node.rewriting().rule().isEmpty()) {
      String calls =
          node.rewriting().calls().stream()
              .map(PlacedCounterexample.Call::rule)
              .collect(Collectors.joining(" → "));
      branch.note(
          Label.of(cut(node.rewriting().rule()), Label.Shape.TEXT, ColourRole.LAMBDA)
              .withHint(calls.isEmpty() ? "its rule" : "after the calls " + calls));
    }
    return branch;
  }

  /** The states that read a node, or the parts of a formula that fail from it. */
  private static Label demand(PlacedCounterexample.Node node) {
    String text =
        node.states().isEmpty()
            ? PlacedCounterexample.listed(node.owed(), " or ")
            : PlacedCounterexample.listed(node.states(), ", ");
    return Label.of(
            cut(text), Label.Shape.SQUARE, node.rejected() ? ColourRole.FAULT : ColourRole.VARIABLE)
        .withHint(node.reading() + (node.rejected() ? ", and fails here" : ""));
  }

  private static String cut(String text) {
    return LabelText.shown(text, LONGEST_SIDE);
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
