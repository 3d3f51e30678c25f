package hors.pictures.format;

import com.google.errorprone.annotations.FormatMethod;
import hors.pictures.Box;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.Line;
import hors.pictures.Picture;
import hors.pictures.Point;
import java.util.List;
import java.util.Locale;

/**
 * SVG with no scripts and no style sheet, so that a page with a strict security policy can hold it.
 * Each box is a group with an id, and its tone is a class.
 */
public final class Svg {
  private static final String FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
  private static final int ARROW = 7;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Picture picture) {
    Svg svg = new Svg();
    svg.picture(picture);
    return svg.out.toString();
  }

  /** The id of the element that draws a box. */
  public static String id(Box box) {
    return "n" + box.id();
  }

  private void picture(Picture picture) {
    Point corner = picture.corner();
    print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %1$d %2$d\"",
        picture.width(), picture.height(), corner.x(), corner.y());
    print(" font-family=\"%s\" font-size=\"%d\">\n", FONTS, Label.FONT_SIZE);
    print("<title>%s</title>\n", escape(picture.title()));
    print(
        "<rect class=\"paper\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#FFFFFF\"/>\n",
        corner.x(), corner.y(), picture.width(), picture.height());
    picture.frames().forEach(this::box);
    picture.routedLines().forEach(this::line);
    picture.labelled().forEach(this::box);
    print("</svg>\n");
  }

  private void box(Box box) {
    Label label = box.label();
    Label.Shape shape = label.shape();
    String kind = shape.name().toLowerCase(Locale.ROOT);
    print("<g id=\"%s\" class=\"box %s %s\"", id(box), kind, label.tone().id());
    print(" fill=\"#%s\">", label.tone().ink());
    if (!label.hint().isEmpty()) {
      print("<title>%s</title>", escape(label.hint()));
    }
    if (!shape.isProse()) {
      outline(box, shape, label.tone());
    }
    int baseline = box.centre().y() + 5;
    if (shape.isProse()) {
      String weight = shape == Label.Shape.HEADING ? " font-weight=\"bold\"" : "";
      text(box.x(), baseline, weight, label.text());
    } else if (shape != Label.Shape.FRAME) {
      int middle = box.centre().x() - label.markWidth() / 2;
      text(middle, baseline, " text-anchor=\"middle\"", label.text());
      if (!label.mark().isEmpty()) {
        String small = " class=\"mark\" font-size=\"" + Label.MARK_SIZE + "\"";
        text(middle + label.textWidth() / 2 + 2, baseline - 5, small, label.mark());
      }
    }
    print("</g>\n");
  }

  private void outline(Box box, Label.Shape shape, ColourRole tone) {
    print(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\" fill=\"%s\" stroke=\"#%s\"%s/>",
        box.x(),
        box.y(),
        box.width(),
        box.height(),
        shape == Label.Shape.ROUND ? Label.HEIGHT / 2 : 3,
        shape == Label.Shape.FRAME ? "none" : "#" + tone.fill(),
        tone.ink(),
        switch (shape) {
          case DASHED -> " stroke-dasharray=\"3 2\"";
          case FRAME -> " stroke-opacity=\"0.5\"";
          default -> "";
        });
  }

  private void text(int x, int y, String attributes, String text) {
    String spaces = text.contains(" ") ? " xml:space=\"preserve\"" : "";
    print("<text x=\"%d\" y=\"%d\"%s%s>%s</text>", x, y, attributes, spaces, escape(text));
  }

  private void line(Line line) {
    List<Point> route = line.route();
    ColourRole tone = line.tone();
    print(
        "<g class=\"line %s %s\" data-from=\"%s\" data-to=\"%s\">",
        line.kind() == Line.Kind.EDGE ? "edge" : "arrow",
        tone.id(),
        id(line.from()),
        id(line.to()));
    print("<path d=\"M%d %d%s", route.get(0).x(), route.get(0).y(), line.curved() ? "C" : "L");
    route.subList(1, route.size()).forEach(point -> print(" %d %d", point.x(), point.y()));
    print(
        "\" fill=\"none\" stroke=\"#%s\"%s/>",
        tone.ink(),
        switch (line.kind()) {
          case DASHED -> " stroke-dasharray=\"5 3\"";
          case DOTTED -> " stroke-dasharray=\"1.5 3\"";
          case EDGE, SOLID -> "";
        });
    if (line.kind() != Line.Kind.EDGE) {
      arrowhead(route.get(route.size() - 2), route.get(route.size() - 1), tone);
    }
    print("</g>\n");
  }

  /** A polygon, since a marker cannot take the colour that a theme gives to its line. */
  private void arrowhead(Point from, Point tip, ColourRole tone) {
    double angle = Math.atan2(from.y() - tip.y(), from.x() - tip.x());
    print("<polygon fill=\"#%s\" points=\"%d,%d", tone.ink(), tip.x(), tip.y());
    for (double wing : new double[] {angle - 0.4, angle + 0.4}) {
      print(" %.1f,%.1f", tip.x() + ARROW * Math.cos(wing), tip.y() + ARROW * Math.sin(wing));
    }
    print("\"/>");
  }

  @FormatMethod
  private void print(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
