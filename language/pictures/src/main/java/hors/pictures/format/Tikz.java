package hors.pictures.format;

import hors.pictures.Box;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.Line;
import hors.pictures.Picture;
import hors.pictures.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One {@code tikzpicture}, which needs the package tikz and none of its libraries. */
public final class Tikz {
  /** Points to a pixel, such that labels are set in 10 points. */
  private static final double SCALE = 10.0 / Label.FONT_SIZE;

  /** TeX knows no length over 16,383 points, and PDF no page over 14,400. */
  private static final double LONGEST = 14_000;

  private static final String STYLES =
      """
        every node/.style={font=\\ttfamily\\fontsize{10}{12}\\selectfont, inner sep=0pt,
          text height=7.5pt, text depth=2pt, scale=%s},
        round/.style={draw=#1ink, text=#1ink, fill=#1fill, rounded corners=%spt},
        square/.style={draw=#1ink, text=#1ink, fill=#1fill, rounded corners=%spt},
        omitted/.style={square=#1, densely dashed},
        prose/.style={text=#1ink, anchor=west}]
      """;

  private final Picture picture;
  private final double shrink;
  private final StringBuilder out = new StringBuilder();

  private Tikz(Picture picture) {
    this.picture = picture;
    shrink = Math.min(1, LONGEST / (SCALE * Math.max(picture.width(), picture.height())));
  }

  /** To be pasted or input into a document. */
  public static String of(Picture picture) {
    return new Tikz(picture).write();
  }

  /** A whole document, whose one page has the size of the picture. */
  public static String document(Picture picture) {
    Tikz tikz = new Tikz(picture);
    String size = tikz.length(picture.width()) + "pt," + tikz.length(picture.height()) + "pt";
    // As a macro's argument, the picture would be copied until TeX's memory ran out.
    return LatexText.document(
        "papersize={" + size + "},margin=0pt",
        "\\newsavebox\\horsbox\\begin{lrbox}\\horsbox\n"
            + tikz.write()
            + "\\end{lrbox}\n\\noindent"
            + "\\rlap{\\smash{\\raisebox{\\dimexpr\\topskip-\\height}{\\box\\horsbox}}}\n");
  }

  private String write() {
    picture.frames().forEach(this::frame);
    picture.routedLines().forEach(this::line);
    picture.labelled().forEach(this::node);
    Point corner = picture.corner();
    return "% "
        + picture.title()
        + ". Needs \\usepackage{tikz}.\n"
        + "\\begin{tikzpicture}[x=1pt, y=-1pt, >=stealth, line width="
        + length(0.7)
        + "pt,\n"
        + STYLES.formatted(number(shrink), length(Label.HEIGHT / 2.0 - 1), length(2))
        + Arrays.stream(ColourRole.values()).map(Tikz::colours).collect(Collectors.joining())
        + LatexText.definitions(out)
        + "\\useasboundingbox "
        + at(corner)
        + " rectangle "
        + at(corner.plus(picture.width(), picture.height()))
        + ";\n"
        + out
        + "\\end{tikzpicture}\n";
  }

  private static String colours(ColourRole tone) {
    return "\\definecolor{%sink}{HTML}{%s}\\definecolor{%sfill}{HTML}{%s}\n"
        .formatted(tone.id(), tone.ink(), tone.id(), tone.fill());
  }

  private void frame(Box box) {
    Point corner = new Point(box.x(), box.y());
    out.append(
            "\\draw[" + box.label().tone().id() + "ink!50, rounded corners=" + length(2) + "pt] ")
        .append(at(corner) + " rectangle " + at(corner.plus(box.width(), box.height())) + ";\n");
  }

  private void line(Line line) {
    List<String> route = line.route().stream().map(this::at).toList();
    String style =
        switch (line.kind()) {
          case EDGE -> "";
          case SOLID -> ", ->";
          case DASHED -> ", ->, densely dashed";
          case DOTTED -> ", ->, densely dotted";
        };
    String path =
        line.curved()
            ? "%s .. controls %s and %s .. %s"
                .formatted(route.get(0), route.get(1), route.get(2), route.get(3))
            : String.join(" -- ", route);
    out.append("\\draw[" + line.tone().id() + "ink" + style + "] " + path + ";\n");
  }

  private void node(Box box) {
    Label label = box.label();
    String style =
        switch (label.shape()) {
          case ROUND -> "round";
          case SQUARE, FRAME -> "square";
          case DASHED -> "omitted";
          case TEXT, HEADING -> "prose";
        };
    out.append("\\node[" + style + "=" + label.tone().id());
    if (label.shape().isProse()) {
      out.append("] at " + at(box.left()));
    } else {
      out.append(", minimum width=" + number(SCALE * box.width()) + "pt")
          .append(", minimum height=" + number(SCALE * box.height()) + "pt")
          .append("] (n" + box.id() + ") at " + at(box.centre()));
    }
    out.append(label.shape() == Label.Shape.HEADING ? " {\\sffamily\\bfseries " : " {")
        .append(LatexText.marked(label.text(), label.mark()))
        .append("};\n");
  }

  private String at(Point point) {
    return "(" + length(point.x()) + "," + length(point.y()) + ")";
  }

  private String length(double pixels) {
    return number(pixels * SCALE * shrink);
  }

  private static String number(double value) {
    MathContext digits = new MathContext(Math.abs(value) < 100 ? 3 : 5);
    return new BigDecimal(value, digits).stripTrailingZeros().toPlainString();
  }
}
