package hors.pictures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts of a picture, from the top down.
 *
 * @param <T> what its boxes can stand for
 */
public final class Canvas<T> {
  private static final int MARGIN = 12;

  private final List<Box> boxes = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<Box, T> subjects = new LinkedHashMap<>();
  private final int room;
  private int left;
  private int top;
  private int right;
  private int bottom;

  public Canvas() {
    this(Integer.MAX_VALUE);
  }

  /** Prose is wrapped to fit so many pixels. */
  public Canvas(int room) {
    this.room = room;
  }

  /** Nothing has been drawn below this. */
  public int bottom() {
    return bottom;
  }

  /** Nothing has been drawn to the right of this. */
  public int right() {
    return right;
  }

  public Box add(Label label, Point corner, @Nullable T subject) {
    Box box = add(label, corner, label.width(), label.height());
    if (subject != null) {
      subjects.put(box, subject);
    }
    return box;
  }

  private Box add(Label label, Point corner, int width, int height) {
    Box box = new Box(boxes.size(), label, corner.x(), corner.y(), width, height);
    boxes.add(box);
    include(corner);
    include(corner.plus(width, height));
    return box;
  }

  public Box frame(ColourRole tone, Point corner, int width, int height) {
    return add(Label.of("", Label.Shape.FRAME, tone), corner, width, height);
  }

  public void add(Line line) {
    lines.add(line);
    line.outline().forEach(this::include);
  }

  /** Of the boxes that stand for a subject, of which there must be one. */
  public Box rightmostFor(T subject) {
    return subjects.keySet().stream()
        .filter(box -> subject.equals(subjects.get(box)))
        .max(Comparator.comparingInt(Box::x))
        .orElseThrow();
  }

  /** Leaves a gap below all that has been drawn. */
  public void skip(int height) {
    bottom += height;
  }

  public void heading(String text) {
    skip(boxes.isEmpty() ? 0 : 14);
    for (String line : LabelText.wrap(text, room)) {
      add(Label.of(line, Label.Shape.HEADING, ColourRole.PLAIN), new Point(0, bottom), null);
    }
    skip(3);
  }

  public void paragraph(String prose, ColourRole tone) {
    paragraph(prose, tone, 0, null);
  }

  /** Its lines after the first are indented by so many pixels. Each stands for the subject. */
  public void paragraph(String prose, ColourRole tone, int indent, @Nullable T subject) {
    int x = 0;
    for (String line : LabelText.wrap(prose, room - indent)) {
      add(Label.of(line, Label.Shape.TEXT, tone), new Point(x, bottom), subject);
      x = indent;
    }
  }

  private void include(Point point) {
    left = Math.min(left, point.x());
    top = Math.min(top, point.y());
    right = Math.max(right, point.x());
    bottom = Math.max(bottom, point.y());
  }

  public ClickablePicture<T> finish(String title) {
    Point corner = new Point(left - MARGIN, top - MARGIN);
    int width = right - left + 2 * MARGIN;
    int height = bottom - top + 2 * MARGIN;
    return new ClickablePicture<>(
        new Picture(title, corner, width, height, List.copyOf(boxes), List.copyOf(lines)),
        Collections.unmodifiableMap(subjects));
  }
}
