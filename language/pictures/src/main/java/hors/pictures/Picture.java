package hors.pictures;

import java.util.List;

/**
 * A finished picture. Frames are drawn first, then lines, then the other boxes.
 *
 * @param corner the top left of the area that holds everything
 */
public record Picture(
    String title, Point corner, int width, int height, List<Box> boxes, List<Line> lines) {
  public List<Box> frames() {
    return boxes.stream().filter(box -> box.label().shape() == Label.Shape.FRAME).toList();
  }

  /** The boxes that have text. No two of them overlap. */
  public List<Box> labelled() {
    return boxes.stream().filter(box -> box.label().shape() != Label.Shape.FRAME).toList();
  }

  public List<Line> routedLines() {
    return lines.stream().filter(line -> !line.route().isEmpty()).toList();
  }
}
