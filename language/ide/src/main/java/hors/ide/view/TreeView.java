package hors.ide.view;

import hors.ide.EditorFile;
import hors.pictures.Box;
import hors.pictures.tree.TreePicture;
import hors.pictures.tree.UnfoldLimits;
import hors.pictures.tree.UnfoldedNode;
import hors.pictures.tree.Unfolding;
import hors.syntax.text.HyphenatedId;
import hors.theory.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The top of the value tree, with the parts that the user has unfolded or folded. */
public final class TreeView {
  static final UnfoldLimits AT_FIRST = new UnfoldLimits(6, 40, 100_000);

  /** A computation can keep all that it has made, and must not use up the server's heap. */
  private static final long MOST_STEPS = 10_000_000;

  static final long ALL_STEPS = 6 * MOST_STEPS;

  /** How far to unfold the tree below the node at {@code path}. */
  public record Opening(@Nullable String path, int depth, long steps) {}

  private TreeView() {}

  public static View of(EditorFile file, List<Opening> openings, boolean tikz) {
    Tree tree = file.analysis().tree().orElseThrow();
    Unfolding unfolding = new Unfolding(tree, AT_FIRST, limits(openings), ALL_STEPS);
    View view =
        View.of(TreePicture.of(unfolding.root()), tikz, (box, node) -> item(file, box, node));
    return unfolding.isOutOfSteps()
        ? view.withMessage("Too many nodes are slow, so some stay folded. Fold a branch to go on.")
        : view;
  }

  static Map<String, UnfoldLimits> limits(List<Opening> openings) {
    Map<String, UnfoldLimits> below = new HashMap<>();
    for (Opening opening : openings) {
      long steps = Math.max(AT_FIRST.steps(), Math.min(opening.steps(), MOST_STEPS));
      below.put(
          Objects.requireNonNullElse(opening.path(), ""),
          new UnfoldLimits(opening.depth(), AT_FIRST.nodes(), steps));
    }
    return below;
  }

  static View.Item item(EditorFile file, Box box, UnfoldedNode node) {
    String kind = HyphenatedId.of(node.state().name());
    return new View.Item(box, node.path(), kind, View.range(file, node.origin()), node.steps());
  }
}
