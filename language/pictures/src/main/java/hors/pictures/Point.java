package hors.pictures;

/** A place in a picture, in pixels to the right and down. */
public record Point(int x, int y) {
  public Point plus(int dx, int dy) {
    return new Point(x + dx, y + dy);
  }
}
