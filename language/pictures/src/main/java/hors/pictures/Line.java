package hors.pictures;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A line from one box to another.
 *
 * @param route its corners, or the four points of a Bézier curve if it is {@code curved}; empty for
 *     a line that only Graphviz, which finds its own routes, has room for
 */
public record Line(
    Box from, Box to, Kind kind, ColourRole tone, List<Point> route, boolean curved) {
  /** All but an edge end in an arrow. */
  public enum Kind {
    /** From a parent to its child. */
    EDGE,
    SOLID,
    DASHED,
    DOTTED
  }

  /** Points that lie on the line, closely enough to bound it. */
  public List<Point> outline() {
    return curved ? IntStream.rangeClosed(0, 32).mapToObj(i -> at(i / 32.0)).toList() : route;
  }

  private Point at(double t) {
    double s = 1 - t;
    double[] weights = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
    double x = 0;
    double y = 0;
    for (int i = 0; i < weights.length; i++) {
      x += weights[i] * route.get(i).x();
      y += weights[i] * route.get(i).y();
    }
    return new Point((int) Math.round(x), (int) Math.round(y));
  }
}
