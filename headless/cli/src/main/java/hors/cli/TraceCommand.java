package hors.cli;

import hors.analysis.result.Analysis;
import hors.pictures.format.LatexText;
import hors.pictures.trace.StepPicture;
import hors.pictures.trace.Trace;
import hors.pictures.trace.TraceJson;
import hors.pictures.trace.TraceStep;
import hors.pictures.trace.TraceTable;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Show the run of the automaton down to one node of the tree.")
final class TraceCommand extends PictureCommand {
  private static final int ROW_WIDTH = 2 * StepPicture.PAGE_WIDTH;

  /** The ways to show a run. The last two draw its last step. */
  enum Form {
    TEXT,
    JSON,
    LATEX,
    SVG,
    TIKZ
  }

  @Option(
      names = "--path",
      paramLabel = "2.1",
      description = "The node, by the children that lead to it, from 1 (default: the root).")
  private String children = "";

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The most steps in the whole run (default: ${DEFAULT-VALUE}).")
  private int steps = 100_000;

  @Option(
      names = "--at",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Stop at step N on the way to the node.")
  private int at = Integer.MAX_VALUE;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or latex; svg or tikz for the last step.")
  private Form form = Form.TEXT;

  TraceCommand(Console console) {
    super(console);
  }

  @Override
  boolean writesTex() {
    return form == Form.LATEX || form == Form.TIKZ;
  }

  @Override
  void draw() throws IOException {
    List<Integer> target = target();
    if (Math.min(steps, at) == 0) {
      throw new CommandFailure(ExitStatus.USAGE, "--steps and --at must be at least 1");
    }
    Analysis analysis = load(path).analysis();
    Trace trace = Trace.to(TraceStep.first(analysis), target, Math.min(steps, at));
    if (trace.end() != Trace.End.REACHED && trace.length() != at) {
      raiseStatus(ExitStatus.FAILED);
      String advice =
          switch (trace.end()) {
            case OUT_OF_STEPS -> "; --steps allows more";
            case NO_SUCH_CHILD -> ", so there is no child " + target.get(trace.path().size());
            case REACHED, STUCK -> "";
          };
      error(path, trace.outcome() + advice);
    }
    switch (form) {
      case TEXT -> out.write(TraceTable.text(trace, analysis));
      case JSON -> TraceJson.write(trace, analysis, out);
      case LATEX -> {
        String latex = TraceTable.latex(trace, analysis);
        out.write(standalone ? LatexText.document("margin=2cm", latex) : latex);
      }
      case SVG -> write(StepPicture.of(trace, analysis, ROW_WIDTH), PictureFormat.SVG);
      case TIKZ -> write(StepPicture.of(trace, analysis, ROW_WIDTH), PictureFormat.TIKZ);
    }
  }

  private List<Integer> target() {
    List<String> words = children.isEmpty() ? List.of() : List.of(children.split("\\.", -1));
    if (!words.stream().allMatch(word -> word.matches("[1-9][0-9]{0,8}"))) {
      throw new CommandFailure(
          ExitStatus.USAGE, "'" + children + "' is not a path such as 2.1; children count from 1");
    }
    return words.stream().map(Integer::valueOf).toList();
  }
}
