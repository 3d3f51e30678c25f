package hors.pictures.graph;

import hors.pictures.Box;
import hors.pictures.ColourRole;
import hors.pictures.Line;
import hors.pictures.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses curves between the nodes of a graph that pass behind few labels. */
final class CurveRouter {
  private static final int CELL = 6;

  /**
   * How far a curve's control points lie to the side of its boxes, and the first below its start.
   */
  private record Swing(int out, int down) {}

  private static final List<Swing> TIGHT = List.of(new Swing(20, 0), new Swing(32, 0));

  /** There are few violations and calls, so theirs may take a wide way round. */
  private static final List<Swing> WIDE =
      List.of(
          new Swing(20, 0),
          new Swing(32, 0),
          new Swing(60, 0),
          new Swing(130, 70),
          new Swing(170, 110));

  private final Set<Point> covered = new HashSet<>();
  private final boolean framed;

  /** If the trees are {@code framed}, no curve strays into the frame beside its own. */
  CurveRouter(Collection<Box> boxes, boolean framed) {
    this.framed = framed;
    for (Box box : boxes) {
      for (int x = box.x(); x < box.x() + box.width() + CELL; x += CELL) {
        for (int y = box.y(); y <= box.y() + box.height(); y += CELL) {
          covered.add(cell(new Point(Math.min(x, box.x() + box.width()), y)));
        }
      }
    }
  }

  private static Point cell(Point point) {
    return new Point(Math.floorDiv(point.x(), CELL), Math.floorDiv(point.y(), CELL));
  }

  /** A curve that leaves one box and enters the other on the same side. */
  Line between(Box from, Box to, Line.Kind kind, ColourRole tone) {
    List<Line> curves = new ArrayList<>();
    boolean left = from.centre().x() < to.centre().x();
    for (Swing swing : framed || tone == ColourRole.VARIABLE ? TIGHT : WIDE) {
      curves.add(new Line(from, to, kind, tone, route(from, to, left, swing), true));
      curves.add(new Line(from, to, kind, tone, route(from, to, !left, swing), true));
    }
    return Collections.min(curves, Comparator.comparingLong(this::hidden));
  }

  private long hidden(Line curve) {
    List<Point> points = curve.outline();
    return points.subList(2, points.size() - 2).stream()
        .map(CurveRouter::cell)
        .filter(covered::contains)
        .count();
  }

  private static List<Point> route(Box from, Box to, boolean left, Swing swing) {
    Point start = swing.down > 0 ? from.bottom() : left ? from.left() : from.right();
    Point end = left ? to.left() : to.right();
    int x =
        left ? Math.min(start.x(), end.x()) - swing.out : Math.max(start.x(), end.x()) + swing.out;
    int rise = (end.y() - start.y()) / 10;
    return List.of(
        start, new Point(x, start.y() + rise + swing.down), new Point(x, end.y() - rise / 2), end);
  }
}
