package hors.ide.view;

import hors.lsp.document.DocumentSnapshot;
import hors.pictures.Box;
import hors.pictures.ClickablePicture;
import hors.pictures.format.Svg;
import hors.pictures.format.Tikz;
import hors.theory.scheme.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a view request. With no picture it has only a message that says why.
 *
 * @param version that of the text which the ranges refer to
 * @param tikz only if it was asked for
 * @param scope of a graph: while the cursor stays in it, the picture stays the same
 * @param run of the stepper
 */
public record View(
    int version,
    @Nullable String svg,
    @Nullable String tikz,
    List<Item> items,
    @Nullable String message,
    @Nullable Range scope,
    StepView.@Nullable Run run) {

  /**
   * A box that can be chosen.
   *
   * @param id that of its element in the SVG
   * @param key the same for the same thing in the next picture; in a tree, the path
   * @param kind a tree's {@code node}, {@code folded}, {@code bottom} or {@code out-of-steps}; a
   *     graph's {@code node}, {@code added} (by η-expansion) or {@code call}
   * @param steps the budget of a tree's node
   */
  public record Item(
      String id, String key, String kind, @Nullable Range range, @Nullable Long steps) {
    Item(Box box, String key, String kind, @Nullable Range range, @Nullable Long steps) {
      this(Svg.id(box), key, kind, range, steps);
    }
  }

  public static View none(DocumentSnapshot snapshot, String why) {
    return new View(snapshot.version(), null, null, List.of(), why, null, null);
  }

  static <T> View of(
      DocumentSnapshot snapshot,
      ClickablePicture<T> drawing,
      boolean withTikz,
      BiFunction<Box, T, Item> item) {
    List<Item> items = new ArrayList<>();
    drawing.subjects().forEach((box, subject) -> items.add(item.apply(box, subject)));
    String tikz = withTikz ? Tikz.of(drawing.picture()) : null;
    return new View(snapshot.version(), Svg.of(drawing.picture()), tikz, items, null, null, null);
  }

  static @Nullable Range range(DocumentSnapshot snapshot, Origin origin) {
    return snapshot.analysis().findSpan(origin).map(snapshot::range).orElse(null);
  }

  View withMessage(@Nullable String text) {
    return new View(version, svg, tikz, items, text, scope, run);
  }

  View withScope(Range range) {
    return new View(version, svg, tikz, items, message, range, run);
  }

  View withRun(StepView.Run place) {
    return new View(version, svg, tikz, items, message, scope, place);
  }
}
