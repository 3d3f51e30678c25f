package hors.pictures;

/**
 * A label with its place.
 *
 * @param id its index among the boxes of its picture
 */
public record Box(int id, Label label, int x, int y, int width, int height) {
  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public Point top() {
    return new Point(centre().x(), y);
  }

  public Point bottom() {
    return new Point(centre().x(), y + height);
  }

  public Point left() {
    return new Point(x, centre().y());
  }

  public Point right() {
    return new Point(x + width, centre().y());
  }
}
