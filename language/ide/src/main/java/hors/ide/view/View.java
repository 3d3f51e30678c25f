package hors.ide.view;

import hors.ide.EditorFile;
import hors.pictures.Box;
import hors.pictures.ClickablePicture;
import hors.pictures.format.Svg;
import hors.pictures.format.Tikz;
import hors.pictures.graph.GraphPicture;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import hors.theory.support.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A picture with its clickable parts, or only a message that says why there is none.
 *
 * @param tikz only if it was asked for
 * @param scope of a graph: while the cursor stays in it, the picture stays the same
 * @param run of the stepper
 * @param derivation of the rewriting view
 * @param walk of that view, while it follows a counterexample
 */
public record View(
    @Nullable String svg,
    @Nullable String tikz,
    List<Item> items,
    @Nullable String message,
    @Nullable Span scope,
    StepView.@Nullable Run run,
    RewriteView.@Nullable Reached derivation,
    CallView.@Nullable Walk walk) {
  /**
   * A box that can be chosen.
   *
   * @param id that of its element in the SVG
   * @param key the same for the same thing in the next picture; in a tree, the path
   * @param kind a tree's {@code node}, {@code folded}, {@code bottom} or {@code out-of-steps}; a
   *     counterexample's {@code rejected}, {@code state}, {@code rule} or {@code run}, whose key
   *     ends in the index of its first node; a graph's {@code node}, {@code added} (by η-expansion)
   *     or {@code call}; a derivation's {@code node} or {@code redex}, whose key is its index
   * @param steps the budget of a tree's node
   */
  public record Item(
      String id, String key, String kind, @Nullable Span range, @Nullable Long steps) {
    Item(Box box, String key, String kind, @Nullable Span range, @Nullable Long steps) {
      this(Svg.id(box), key, kind, range, steps);
    }
  }

  public static View none(String why) {
    return new View(null, null, List.of(), why, null, null, null, null);
  }

  /** Draws a view, or says why the file has none. */
  public static View drawn(EditorFile file, Supplier<View> draw) {
    try {
      return file.analysis().isValid()
          ? draw.get()
          : none("The file has errors. The picture follows once they are fixed.");
    } catch (Budget.Exceeded e) {
      return none("There is no picture: " + GraphPicture.TOO_LARGE + ".");
    }
  }

  static <T> View of(ClickablePicture<T> drawing, boolean withTikz, BiFunction<Box, T, Item> item) {
    List<Item> items = new ArrayList<>();
    drawing.subjects().forEach((box, subject) -> items.add(item.apply(box, subject)));
    String tikz = withTikz ? Tikz.of(drawing.picture()) : null;
    return new View(Svg.of(drawing.picture()), tikz, items, null, null, null, null, null);
  }

  static @Nullable Span range(EditorFile file, Origin origin) {
    return file.analysis().findSpan(origin).orElse(null);
  }

  View withMessage(@Nullable String text) {
    return new View(svg, tikz, items, text, scope, run, derivation, walk);
  }

  View withScope(Span range) {
    return new View(svg, tikz, items, message, range, run, derivation, walk);
  }

  View withRun(StepView.Run place) {
    return new View(svg, tikz, items, message, scope, place, derivation, walk);
  }

  View withDerivation(RewriteView.Reached reached) {
    return new View(svg, tikz, items, message, scope, run, reached, walk);
  }

  View withWalk(CallView.Walk reached) {
    return new View(svg, tikz, items, message, scope, run, derivation, reached);
  }
}
