package hors.pictures.trace;

import hors.pictures.Box;
import hors.pictures.Canvas;
import hors.pictures.Label;
import hors.pictures.Line;
import hors.pictures.Point;
import hors.pictures.graph.NodeLabels;
import hors.theory.scheme.Origin;
import hors.theory.traversal.Occurrence;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Draws the end of a traversal or of a view: a row of numbered occurrences, with their pointers.
 */
final class SequencePicture {
  private static final int GAP = 6;
  private static final int HIGHEST_ARC = 76;

  private SequencePicture() {}

  /** An occurrence bears the number of the step that it is on top for. */
  private static Label label(Occurrence occurrence) {
    Label label =
        NodeLabels.brief(occurrence.node()).withMark(String.valueOf(occurrence.index() + 1));
    return occurrence
        .pointer()
        .map(target -> label.withHint(label.hint() + "; points to " + (target.index() + 1)))
        .orElse(label);
  }

  static void draw(Canvas<Origin> canvas, List<Occurrence> sequence, int room) {
    int hidden = sequence.size() - fitting(sequence, room);
    List<Occurrence> shown = sequence.subList(hidden, sequence.size());
    Set<Occurrence> earlier = new HashSet<>();
    shown.forEach(occurrence -> occurrence.pointer().ifPresent(earlier::add));
    earlier.retainAll(new HashSet<>(sequence.subList(0, hidden)));

    // Where each pointer ends: at an index of `shown`, or at -1 for the box of those before.
    Map<Integer, Integer> pointers = new TreeMap<>();
    for (int i = 0; i < shown.size(); i++) {
      Occurrence target = shown.get(i).pointer().orElse(null);
      if (target != null && (shown.contains(target) || earlier.contains(target))) {
        pointers.put(i, shown.indexOf(target));
      }
    }
    int highest =
        pointers.entrySet().stream().mapToInt(p -> lift(p.getKey() - p.getValue())).max().orElse(0);

    Point corner = new Point(0, canvas.bottom() + highest * 3 / 4);
    Map<Integer, Box> boxes = new HashMap<>();
    for (int i = hidden > 0 ? -1 : 0; i < shown.size(); i++) {
      Box box =
          i < 0
              ? canvas.add(Label.omitted(hidden), corner, null)
              : canvas.add(label(shown.get(i)), corner, shown.get(i).node().origin());
      boxes.put(i, box);
      corner = corner.plus(box.width() + GAP, 0);
    }
    pointers.forEach(
        (from, to) ->
            canvas.add(
                arc(
                    Objects.requireNonNull(boxes.get(from)),
                    Objects.requireNonNull(boxes.get(to)),
                    lift(from - to))));
  }

  /** How many of the last occurrences there is room for; at least one. */
  private static int fitting(List<Occurrence> sequence, int room) {
    int count = 0;
    for (int used = 0; count < sequence.size(); count++) {
      used += label(sequence.get(sequence.size() - 1 - count)).width() + GAP;
      if (used > room) {
        break;
      }
    }
    return Math.max(1, count);
  }

  /** How far above the row the control points lie. The curve rises three quarters of that. */
  private static int lift(int distance) {
    return Math.min(HIGHEST_ARC, (int) (18 * Math.pow(distance, 0.6)));
  }

  private static Line arc(Box from, Box to, int lift) {
    Point start = from.top().plus(-5, 0);
    Point end = to.top().plus(5, 0);
    int inset = (start.x() - end.x()) / 8;
    List<Point> route = List.of(start, start.plus(-inset, -lift), end.plus(inset, -lift), end);
    return new Line(from, to, Line.Kind.SOLID, from.label().tone(), route, true);
  }
}
