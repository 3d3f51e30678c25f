package hors.pictures.derivation;

import hors.analysis.result.SchemeAnalysis;
import hors.pictures.Canvas;
import hors.pictures.ClickablePicture;
import hors.pictures.ColourRole;
import hors.pictures.LabelText;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.SchemePrinter;
import hors.theory.reduction.HeadReduction.Event;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import java.util.List;

/** Draws one step on the way down a path: a call with its arguments, or a node. */
public final class CallPicture {
  private static final int EARLIER_STEPS = 12;
  private static final int LONGEST_TERM = 160;
  private static final int SHORT_TERM = 36;
  private static final int INDENT = 20;

  private final SchemeAnalysis scheme;
  private final Canvas<Origin> canvas;

  private CallPicture(SchemeAnalysis scheme, int room) {
    this.scheme = scheme;
    canvas = new Canvas<>(room);
  }

  /** The step of that index, and those before it. Each line stands for a place in the scheme. */
  public static ClickablePicture<Origin> of(
      SchemeAnalysis scheme, List<Event> steps, int index, int room) {
    CallPicture picture = new CallPicture(scheme, room);
    String title = "Step " + (index + 1) + " of " + steps.size();
    picture.draw(title, steps.get(index));
    if (index > 0) {
      picture.canvas.heading("Before that, latest first");
    }
    for (int i = index - 1; i >= Math.max(0, index - EARLIER_STEPS); i--) {
      picture.drawBriefly(i + 1, steps.get(i));
    }
    return picture.canvas.finish(title);
  }

  /** Where a step is written: its application, or else its head. */
  public static Origin originOf(Event step) {
    return step.term().origin().equals(Origin.NONE) ? step.head().origin() : step.term().origin();
  }

  private void draw(String title, Event step) {
    if (!(step.head() instanceof Term.Nonterminal name)) {
      canvas.heading(title + ": node " + text(step.head(), SHORT_TERM));
      canvas.paragraph(
          text(step.term(), LONGEST_TERM), ColourRole.TERMINAL, INDENT, originOf(step));
      return;
    }
    Rule rule = scheme.typed().rule(name.name());
    canvas.heading(title + ": call of " + LabelText.shown(rule.name()));
    String written =
        LabelText.shown(
            new SchemePrinter(DialectSpelling.HRS).rule(rule).toString(), 2 * LONGEST_TERM);
    canvas.paragraph(written, ColourRole.LAMBDA, INDENT, rule.origin());
    List<Term> arguments = step.arguments();
    canvas.skip(6);
    for (int i = 0; i < arguments.size(); i++) {
      String parameter =
          i < rule.parameters().size()
              ? LabelText.shown(rule.parameters().get(i).name())
              : "argument " + (i + 1);
      canvas.paragraph(
          parameter + " = " + text(arguments.get(i), LONGEST_TERM),
          ColourRole.VARIABLE,
          INDENT,
          arguments.get(i).origin());
    }
  }

  private void drawBriefly(int number, Event step) {
    boolean isNode = step.head() instanceof Term.Terminal;
    String what = isNode ? "node " + text(step.head(), SHORT_TERM) : text(step.term(), SHORT_TERM);
    canvas.paragraph(
        number + ". " + what,
        isNode ? ColourRole.TERMINAL : ColourRole.PLAIN,
        INDENT,
        originOf(step));
  }

  /** Stops early, since a term that shares its parts can be exponentially long. */
  private static String text(Term term, int longest) {
    return LabelText.shown(SchemePrinter.start(term, longest), longest);
  }
}
