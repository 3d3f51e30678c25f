package hors.ide.view;

import hors.lsp.document.DocumentSnapshot;
import hors.pictures.tree.TreePicture;
import hors.pictures.tree.UnfoldLimits;
import hors.pictures.tree.Unfolding;
import hors.theory.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The top of the value tree, with the parts that the user has unfolded or folded. */
public final class TreeView {
  private static final UnfoldLimits AT_FIRST = new UnfoldLimits(6, 40, 100_000);

  /** A computation can keep all that it has made, and must not use up the server's heap. */
  private static final long MOST_STEPS = 10_000_000;

  private static final long ALL_STEPS = 6 * MOST_STEPS;

  /** What holds from the node at {@code path} down. */
  public record Opening(@Nullable String path, int depth, long steps) {}

  public record Params(@Nullable String uri, @Nullable List<Opening> openings, boolean tikz) {}

  private TreeView() {}

  public static View of(DocumentSnapshot snapshot, Params params) {
    Map<String, UnfoldLimits> below = new HashMap<>();
    for (Opening opening : Objects.requireNonNullElse(params.openings(), List.<Opening>of())) {
      long steps = Math.max(AT_FIRST.steps(), Math.min(opening.steps(), MOST_STEPS));
      below.put(
          Objects.requireNonNullElse(opening.path(), ""),
          new UnfoldLimits(opening.depth(), AT_FIRST.nodes(), steps));
    }
    Tree tree = snapshot.analysis().tree().orElseThrow();
    Unfolding unfolding = new Unfolding(tree, AT_FIRST, below, ALL_STEPS);
    View view =
        View.of(
            snapshot,
            TreePicture.of(unfolding.root()),
            params.tikz(),
            (box, node) -> {
              String kind = node.state().name().toLowerCase(Locale.ROOT).replace('_', '-');
              return new View.Item(
                  box, node.path(), kind, View.range(snapshot, node.origin()), node.steps());
            });
    return unfolding.isOutOfSteps()
        ? view.withMessage("Too many nodes are slow, so some stay folded. Fold a branch to go on.")
        : view;
  }
}
