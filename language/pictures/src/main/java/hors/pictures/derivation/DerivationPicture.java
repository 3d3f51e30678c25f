package hors.pictures.derivation;

import hors.pictures.Box;
import hors.pictures.Canvas;
import hors.pictures.ClickablePicture;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.Point;
import java.util.List;

/** Draws a derivation, a term to a row, with a frame around each redex that is rewritten. */
public final class DerivationPicture {
  private static final int INDENT = 26;
  private static final int SPACE = 8;
  private static final int FRAME_PADDING = 3;
  private static final int LINE_HEIGHT = Label.HEIGHT + 2 * FRAME_PADDING + 2;

  private final Canvas<TermToken> canvas = new Canvas<>();
  private int top;

  private DerivationPicture() {}

  /** Only in the last term is the head of each redex a box with an outline. */
  public static ClickablePicture<TermToken> of(Derivation derivation) {
    DerivationPicture picture = new DerivationPicture();
    if (derivation.skipped() > 0) {
      picture.margin("… " + LabelText.count(derivation.skipped(), "step") + " from the start");
      picture.top += LINE_HEIGHT;
    }
    List<Derivation.Row> rows = derivation.rows();
    for (int i = 0; i < rows.size(); i++) {
      if (i > 0 || derivation.skipped() > 0) {
        picture.margin("→");
      }
      int indent = INDENT;
      for (List<TermToken> line : rows.get(i).lines()) {
        picture.line(line, indent, i == rows.size() - 1);
        indent = INDENT + 2 * SPACE;
      }
    }
    return picture.canvas.finish("Rewriting");
  }

  private void margin(String text) {
    Label label = Label.of(text, Label.Shape.TEXT, ColourRole.FAINT);
    canvas.add(label, corner(0, label), null);
  }

  private void line(List<TermToken> tokens, int indent, boolean isLast) {
    int x = indent;
    int frameStart = 0;
    for (int i = 0; i < tokens.size(); i++) {
      TermToken token = tokens.get(i);
      x += i > 0 && token.spaced() ? SPACE : 0;
      if (token.marked() && (i == 0 || !tokens.get(i - 1).marked())) {
        frameStart = x;
        x += FRAME_PADDING;
      }
      boolean offered = isLast && token.redex().isPresent();
      Label label =
          offered
              ? Label.of(token.text(), Label.Shape.SQUARE, tone(token)).withHint("rewrite this")
              : Label.of(token.text(), Label.Shape.TEXT, tone(token));
      boolean isSign = token.kind() == TermToken.Kind.SIGN;
      Box box = canvas.add(label, corner(x, label), isSign ? null : token);
      x = box.right().x() + 1;
      if (token.marked() && (i + 1 == tokens.size() || !tokens.get(i + 1).marked())) {
        x += FRAME_PADDING;
        int height = Label.HEIGHT + (isLast ? 2 * FRAME_PADDING : 0);
        Point corner = new Point(frameStart, top + (LINE_HEIGHT - height) / 2);
        canvas.frame(ColourRole.EXPECTED, corner, x - 1 - frameStart, height);
      }
    }
    top += LINE_HEIGHT;
  }

  private Point corner(int x, Label label) {
    return new Point(x, top + LINE_HEIGHT / 2 - label.height() / 2);
  }

  private static ColourRole tone(TermToken token) {
    return switch (token.kind()) {
      case TERMINAL -> ColourRole.TERMINAL;
      case NONTERMINAL -> ColourRole.LAMBDA;
      case VARIABLE -> ColourRole.VARIABLE;
      case KEYWORD, ARROW, SIGN -> ColourRole.PLAIN;
      case ELLIPSIS -> ColourRole.FAINT;
    };
  }
}
