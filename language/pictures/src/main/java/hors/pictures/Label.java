package hors.pictures;

/**
 * What a box shows. Its size is reckoned for a monospaced font, so that no font need be loaded.
 *
 * @param mark set small and raised after the text: an order, a link or a step's number
 * @param hint what a pointer that rests on the box reveals
 */
public record Label(String text, String mark, Shape shape, ColourRole tone, String hint) {
  public static final int FONT_SIZE = 14;
  public static final int MARK_SIZE = 10;
  public static final int HEIGHT = 24;
  private static final int LINE_HEIGHT = 19;
  private static final int PADDING = 7;

  /** The outline of a box. */
  public enum Shape {
    ROUND,
    SQUARE,
    /** It stands for something that is not drawn. */
    DASHED,
    /** It is drawn around other boxes. */
    FRAME,
    /** None: a line of prose. */
    TEXT,
    HEADING;

    public boolean isProse() {
      return this == TEXT || this == HEADING;
    }
  }

  public static Label of(String text, Shape shape, ColourRole tone) {
    return new Label(text, "", shape, tone, "");
  }

  /** Stands for {@code count} things that there is no room for. */
  public static Label omitted(int count) {
    return of("… " + count + " more", Shape.DASHED, ColourRole.FAINT);
  }

  public Label withText(String newText) {
    return new Label(newText, mark, shape, tone, hint);
  }

  public Label withMark(String newMark) {
    return new Label(text, newMark, shape, tone, hint);
  }

  public Label withTone(ColourRole newTone) {
    return new Label(text, mark, shape, newTone, hint);
  }

  public Label withHint(String newHint) {
    return new Label(text, mark, shape, tone, newHint);
  }

  public int textWidth() {
    return LabelText.width(text, FONT_SIZE);
  }

  public int markWidth() {
    return mark.isEmpty() ? 0 : LabelText.width(mark, MARK_SIZE) + 2;
  }

  public int width() {
    int content = textWidth() + markWidth();
    int padding = shape == Shape.ROUND ? PADDING + 2 : PADDING;
    return shape.isProse() ? content : Math.max(HEIGHT, content + 2 * padding);
  }

  public int height() {
    return shape.isProse() ? LINE_HEIGHT : HEIGHT;
  }
}
