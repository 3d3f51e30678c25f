package hors.pictures.trace;

import hors.pictures.Box;
import hors.pictures.Canvas;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.Line;
import hors.pictures.Point;
import hors.theory.automaton.HigherOrderStack;
import hors.theory.scheme.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Draws a stack as nested frames. A 1-stack is a row with its top on the right, and higher stacks
 * have their top above. Links run below their row and down the right side, so they cross no label.
 *
 * @param <S> the symbols
 */
final class StackPicture<S> {
  private static final int PADDING = 5;
  private static final int SYMBOL_GAP = 14;
  private static final int LANE = 7;

  /** The element at {@code index}, from the bottom, of a stack in the picture. */
  private record Target(Pile pile, int index) {}

  private record Link(Box symbol, int laneY, Target target, boolean onTop) {}

  /** The boxes of one stack's elements. Those that are hidden share the box that says so. */
  private static final class Pile {
    final Map<Integer, Box> boxes = new HashMap<>();
    final int hidden;
    int current;

    Pile(int hidden) {
      this.hidden = hidden;
    }

    Target below(int height) {
      return new Target(this, Math.max(current - height, hidden - 1));
    }
  }

  private final Canvas<Origin> canvas;
  private final Function<S, Label> labels;
  private final Function<S, Origin> origins;
  private final Map<Integer, Pile> enclosing = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private boolean onTop = true;

  StackPicture(Canvas<Origin> canvas, Function<S, Label> labels, Function<S, Origin> origins) {
    this.canvas = canvas;
    this.labels = labels;
    this.origins = origins;
  }

  /** Draws the top {@code rows} 1-stacks, with as many symbols of each as fit in {@code room}. */
  void draw(HigherOrderStack<S> stack, int order, int rows, int room) {
    TruncatedStack<S> shown =
        TruncatedStack.of(stack, order, rows, room, top -> label(top).width() + SYMBOL_GAP);
    Box whole = draw(shown, new Point(0, canvas.bottom()), width(shown));
    Map<Target, Integer> lanes = new HashMap<>();
    for (Link link : links) {
      int x = lanes.computeIfAbsent(link.target, key -> whole.width() + 12 + LANE * lanes.size());
      Box target = Objects.requireNonNull(link.target.pile.boxes.get(link.target.index));
      Point start = link.symbol.bottom();
      Point end = new Point(target.right().x(), target.y() + Math.min(target.height() / 2, 12));
      List<Point> route =
          List.of(
              start,
              new Point(start.x(), link.laneY),
              new Point(x, link.laneY),
              new Point(x, end.y()),
              end);
      ColourRole tone = link.onTop ? ColourRole.LAMBDA : ColourRole.FAINT;
      canvas.add(new Line(link.symbol, target, Line.Kind.SOLID, tone, route, false));
    }
  }

  private Box draw(TruncatedStack<S> shown, Point corner, int width) {
    ColourRole tone = onTop && shown.order() == 1 ? ColourRole.PLAIN : ColourRole.FAINT;
    Point inside = corner.plus(PADDING, PADDING);
    int bottom = shown.order() == 1 ? row(shown, inside) : pile(shown, inside, width - 2 * PADDING);
    return canvas.frame(tone, corner, width, bottom + PADDING - corner.y());
  }

  /** Draws the elements of a stack of order 2 or more, and returns where they end. */
  private int pile(TruncatedStack<S> shown, Point corner, int width) {
    Pile pile = new Pile(shown.hidden());
    enclosing.put(shown.order(), pile);
    int y = corner.y();
    for (int i = shown.elements().size() - 1; i >= 0; i--) {
      pile.current = shown.hidden() + i;
      Box box = draw(shown.elements().get(i), new Point(corner.x(), y), width);
      pile.boxes.put(pile.current, box);
      y = box.bottom().y() + PADDING;
    }
    if (shown.hidden() > 0) {
      Box box = canvas.add(Label.omitted(shown.hidden()), new Point(corner.x(), y), null);
      pile.boxes.put(shown.hidden() - 1, box);
      y = box.bottom().y() + PADDING;
    }
    return y - PADDING;
  }

  private int row(TruncatedStack<S> row, Point corner) {
    Map<Target, Integer> lanes = new HashMap<>();
    int base = corner.y() + Label.HEIGHT;
    Box previous = row.hidden() > 0 ? canvas.add(Label.omitted(row.hidden()), corner, null) : null;
    for (TruncatedStack<S> element : row.elements()) {
      HigherOrderStack<S> symbol = element.stack();
      int x = previous == null ? corner.x() : previous.right().x() + SYMBOL_GAP;
      Box box = canvas.add(label(symbol), new Point(x, corner.y()), origins.apply(symbol.top()));
      Pile pile = enclosing.get(symbol.linkOrder());
      if (symbol.linkOrder() == 1 && previous != null) {
        List<Point> route = List.of(box.left(), previous.right());
        canvas.add(
            new Line(
                box,
                previous,
                Line.Kind.SOLID,
                onTop ? ColourRole.LAMBDA : ColourRole.FAINT,
                route,
                false));
      } else if (pile != null && symbol.linkHeight() > 0) {
        Target target = pile.below(symbol.linkHeight());
        int y = lanes.computeIfAbsent(target, key -> base + LANE * (lanes.size() + 1));
        links.add(new Link(box, y, target, onTop));
      }
      previous = box;
    }
    onTop = false;
    return base + LANE * lanes.size();
  }

  private Label label(HigherOrderStack<S> symbol) {
    return labels.apply(symbol.top()).withMark(TruncatedStack.link(symbol));
  }

  private int width(TruncatedStack<S> shown) {
    if (shown.order() == 0) {
      return label(shown.stack()).width();
    }
    IntStream widths = shown.elements().stream().mapToInt(this::width);
    if (shown.hidden() > 0) {
      widths = IntStream.concat(widths, IntStream.of(Label.omitted(shown.hidden()).width()));
    }
    int content =
        shown.order() == 1
            ? widths.map(width -> width + SYMBOL_GAP).sum() - SYMBOL_GAP
            : widths.max().orElseThrow();
    return content + 2 * PADDING;
  }
}
