package hors.pictures.trace;

import hors.analysis.result.Analysis;
import hors.pictures.Box;
import hors.pictures.Canvas;
import hors.pictures.ClickablePicture;
import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.Point;
import hors.pictures.graph.NodeLabels;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.HigherOrderStack;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.Origin;
import hors.theory.traversal.Occurrence;
import hors.theory.traversal.Step;
import java.util.List;
import java.util.Optional;

/** Draws the step that a trace has come to, with all that the theory says of it. */
public final class StepPicture {
  /** The room for a row that suits a page, or half a screen. */
  public static final int PAGE_WIDTH = 640;

  private static final int ROWS = 8;
  private static final int ROWS_TO_COMPARE = 4;

  private final Canvas<Origin> canvas;
  private final int room;

  private StepPicture(int room) {
    this.room = room;
    canvas = new Canvas<>(room);
  }

  /**
   * Each box stands for a place in {@code source}.
   *
   * @param room the pixels for a 1-stack, the traversal or a view; earlier symbols are cut
   */
  public static ClickablePicture<Origin> of(Trace trace, Analysis source, int room) {
    StepPicture picture = new StepPicture(room);
    if (trace.last() instanceof TraceStep.OfScheme scheme) {
      picture.canvas.heading(title(trace) + ": " + StepDescriptions.name(scheme.step().rule()));
      picture.draw(scheme.step());
    } else if (trace.last() instanceof TraceStep.OfAutomaton automaton) {
      Configuration configuration = automaton.configuration();
      picture.canvas.heading(title(trace));
      picture.draw(configuration, StepDescriptions.line(automaton, source));
    }
    return picture.canvas.finish(title(trace));
  }

  private static String title(Trace trace) {
    return "Step " + trace.length() + ", at " + trace.place();
  }

  private void draw(Configuration configuration, Optional<Integer> line) {
    String top = LabelText.shown(configuration.stack().top());
    canvas.paragraph(
        "State " + LabelText.shown(configuration.state()) + ", with " + top + " on top.",
        ColourRole.PLAIN);
    String where = line.map(number -> "Line " + number + ": ").orElse("");
    canvas.paragraph(
        where + StepDescriptions.of(configuration),
        configuration.isStuck() ? ColourRole.FAULT : ColourRole.PLAIN);
    int order = configuration.automaton().order();
    canvas.heading("Stack");
    noteOrder(order);
    new StackPicture<String>(
            canvas,
            symbol -> Label.of(LabelText.shown(symbol), Label.Shape.SQUARE, ColourRole.PLAIN),
            symbol -> Origin.NONE)
        .draw(configuration.stack(), order, 2 * ROWS, room);
  }

  private void draw(Step step) {
    int order = step.graph().order();
    Optional<Step.Collapse> differing = step.collapse().filter(Step.Collapse::differsFromPop);
    canvas.paragraph(StepDescriptions.of(step), ColourRole.PLAIN);
    differing.ifPresent(
        collapse -> canvas.paragraph(StepDescriptions.of(collapse), ColourRole.FAULT));

    canvas.heading(step.isStackSafe() ? "Stack: safe" : "Stack: not safe");
    noteOrder(order);
    stack(step.stack(), order, ROWS);
    differing.ifPresent(
        collapse -> {
          canvas.heading("After collapse");
          stack(collapse.collapsed(), order, ROWS_TO_COMPARE);
          canvas.heading("After pop" + collapse.before().linkOrder() + " in its place");
          stack(collapse.popped(), order, ROWS_TO_COMPARE);
        });
    decomposition(step);

    canvas.heading("Traversal");
    SequencePicture.draw(canvas, step.occurrence().traversal(), room);
    StepDescriptions.views(step.occurrence())
        .forEach(
            (name, view) -> {
              canvas.heading(name);
              SequencePicture.draw(canvas, view, room);
            });
  }

  private void noteOrder(int order) {
    if (order > TruncatedStack.HIGHEST_ORDER) {
      canvas.paragraph(
          "Cut: this is the topmost %s-stack of %s orders."
              .formatted(TruncatedStack.HIGHEST_ORDER, order),
          ColourRole.EXPECTED);
    }
  }

  private void stack(HigherOrderStack<Occurrence> stack, int order, int rows) {
    new StackPicture<Occurrence>(
            canvas, symbol -> NodeLabels.brief(symbol.node()), symbol -> symbol.node().origin())
        .draw(stack, order, rows, room);
  }

  private void decomposition(Step step) {
    canvas.heading("Order decomposition");
    List<HigherOrderStack<Occurrence>> lambdas = step.orderDecomposition(0);
    Point corner = new Point(0, canvas.bottom());
    for (HigherOrderStack<Occurrence> lambda : lambdas) {
      GraphNode node = lambda.top().node();
      Label label = NodeLabels.brief(node).withMark(TruncatedStack.link(lambda));
      Box box =
          canvas.add(
              lambda.linkHeight() == 1 ? label : label.withTone(ColourRole.FAULT),
              corner,
              node.origin());
      Label order = Label.of("order " + node.order(), Label.Shape.TEXT, ColourRole.FAINT);
      canvas.add(order, corner.plus(box.width() + 6, 2), null);
      corner = corner.plus(box.width() + order.width() + 24, 0);
    }
    if (lambdas.isEmpty()) {
      canvas.paragraph(
          "Empty: no lambda in the top 1-stack has an order above 0.", ColourRole.FAINT);
    } else if (lambdas.stream().anyMatch(lambda -> lambda.linkHeight() != 1)) {
      canvas.paragraph("A link here is higher than 1, so the stack is not safe.", ColourRole.FAULT);
    } else if (!step.isStackSafe()) {
      canvas.paragraph(
          "A collapse at one of these gives a stack that is not safe.", ColourRole.FAULT);
    }
  }
}
