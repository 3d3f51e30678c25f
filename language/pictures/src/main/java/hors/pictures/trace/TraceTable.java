package hors.pictures.trace;

import hors.analysis.result.Analysis;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.format.LatexText;
import hors.pictures.format.Tikz;
import hors.pictures.graph.NodeLabels;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.HigherOrderStack;
import hors.theory.traversal.Occurrence;
import hors.theory.traversal.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A trace as a table with a row for each step, in plain text or in LaTeX. */
public final class TraceTable {
  /** Of a trace over twice as long, only this many steps at each end are listed. */
  private static final int EACH_END = 500;

  private static final int ROWS = 4;
  private static final int SYMBOLS = 12;
  private static final int LONGEST_VIEW = 40;

  private final Trace trace;
  private final Analysis source;
  private final TraceNotation notation;
  private final List<List<String>> rows = new ArrayList<>();

  /** The last column is already in the notation, and a row of one cell is a remark. */
  private TraceTable(Trace trace, Analysis source, TraceNotation notation) {
    this.trace = trace;
    this.source = source;
    this.notation = notation;
    rows.add(
        trace.last() instanceof TraceStep.OfScheme
            ? List.of("step", "rule", "node", "pointer", "safe", "stack")
            : List.of("step", "state", "line", "emits", "stack"));
    int leftOut = Math.max(0, trace.length() - 2 * EACH_END);
    for (int i = 0; i < trace.length(); i++) {
      if (i < EACH_END || i >= EACH_END + leftOut) {
        addStep(i + 1, trace.steps().get(i));
      } else if (i == EACH_END) {
        remark("… " + LabelText.count(leftOut, "step") + " left out; the JSON format has them all");
      }
    }
  }

  public static String text(Trace trace, Analysis source) {
    TraceTable table = new TraceTable(trace, source, TraceNotation.PLAIN);
    int[] widths = table.widths();
    StringBuilder out = new StringBuilder();
    for (List<String> row : table.rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        out.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      out.append(row.get(row.size() - 1)).append('\n');
    }
    return out + "\n" + String.join("\n", table.summary()) + "\n";
  }

  /** Paragraphs and not a {@code tabular}, so that it breaks across lines and pages by itself. */
  public static String latex(Trace trace, Analysis source) {
    TraceTable table = new TraceTable(trace, source, TraceNotation.LATEX);
    int[] widths = table.widths();
    StringBuilder body = new StringBuilder();
    for (List<String> row : table.rows) {
      body.append("\\horsrow ");
      for (int i = 0; i < row.size() - 1; i++) {
        body.append(
            "\\makebox["
                + widths[i]
                + "\\fontcharwd\\font`0][l]{"
                + LatexText.escape(row.get(i))
                + "}");
      }
      body.append(row.get(row.size() - 1));
      body.append(
          row.equals(table.rows.get(0)) ? "\\par\\nobreak\\smallskip\\hrule\\smallskip\n" : "\n");
    }
    body.append("\\par\\smallskip\\hrule\\smallskip\n");
    table.summary().forEach(line -> body.append("\\par ").append(line).append('\n'));
    int indent = Math.min(Arrays.stream(widths).sum(), 44);
    return "% A trace. It needs no package; with tikz, its last step is drawn too.\n"
        + "\\begingroup\\footnotesize\\ttfamily\\raggedright\\parskip=1pt\n"
        + "\\def\\horsrow{\\par\\hangindent="
        + indent
        + "\\fontcharwd\\font`0 \\noindent}%\n"
        + LatexText.definitions(body)
        + body
        + "\\par\\endgroup\n\\ifdefined\\tikzpicture\\medskip\\noindent\n"
        + "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
        + Tikz.of(StepPicture.of(trace, source, StepPicture.PAGE_WIDTH).picture()).strip()
        + "}\\par\n\\fi\n";
  }

  /** The stack of a step on one line, cut to its top. */
  static String stack(TraceStep traceStep, TraceNotation notation) {
    if (traceStep instanceof TraceStep.OfScheme scheme) {
      Step step = scheme.step();
      return stack(
          step.stack(), step.graph().order(), notation, at -> NodeLabels.briefText(at.node()));
    }
    Configuration configuration = ((TraceStep.OfAutomaton) traceStep).configuration();
    return stack(
        configuration.stack(), configuration.automaton().order(), notation, LabelText::shown);
  }

  private static <S> String stack(
      HigherOrderStack<S> stack, int order, TraceNotation notation, Function<S, String> name) {
    String outer = order > TruncatedStack.HIGHEST_ORDER ? notation.text("… ") : "";
    return outer
        + TruncatedStack.of(stack, order, ROWS, SYMBOLS, symbol -> 1).write(notation, name);
  }

  private void addStep(int number, TraceStep traceStep) {
    if (traceStep instanceof TraceStep.OfScheme scheme) {
      Step step = scheme.step();
      rows.add(
          List.of(
              String.valueOf(number),
              step.rule().name(),
              NodeLabels.briefText(step.node()),
              step.occurrence().pointer().map(to -> String.valueOf(to.index() + 1)).orElse(""),
              step.isStackSafe() ? "yes" : "no",
              stack(traceStep, notation)));
      step.collapse()
          .filter(Step.Collapse::differsFromPop)
          .map(StepDescriptions::of)
          .ifPresent(this::remark);
    } else if (traceStep instanceof TraceStep.OfAutomaton automaton) {
      rows.add(
          List.of(
              String.valueOf(number),
              LabelText.shown(automaton.configuration().state()),
              StepDescriptions.line(traceStep, source).map(String::valueOf).orElse(""),
              traceStep.terminal().map(LabelText::shown).orElse(""),
              stack(traceStep, notation)));
    }
  }

  private void remark(String text) {
    rows.add(List.of(notation.text("      " + text)));
  }

  private int[] widths() {
    int[] widths = new int[rows.get(0).size() - 1];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length() + 2);
      }
    }
    return widths;
  }

  private List<String> summary() {
    List<String> lines = new ArrayList<>(List.of(notation.text("Result: " + trace.outcome())));
    if (trace.last() instanceof TraceStep.OfScheme scheme) {
      StepDescriptions.views(scheme.step().occurrence())
          .forEach((name, view) -> lines.add(notation.text(name + ": " + steps(view))));
      String lambdas =
          scheme.step().orderDecomposition(0).stream()
              .map(
                  at ->
                      notation.linked(
                          NodeLabels.briefText(at.top().node()), TruncatedStack.link(at)))
              .collect(Collectors.joining(notation.text(", ")));
      lines.add(notation.text("Order decomposition: ") + (lambdas.isEmpty() ? "empty" : lambdas));
    }
    return lines;
  }

  private static String steps(List<Occurrence> view) {
    int hidden = Math.max(0, view.size() - LONGEST_VIEW);
    return view.stream()
        .skip(hidden)
        .map(at -> NodeLabels.briefText(at.node()) + " (" + (at.index() + 1) + ")")
        .collect(
            Collectors.joining(", ", hidden > 0 ? Label.omitted(hidden).text() + ", " : "", ""));
  }
}
