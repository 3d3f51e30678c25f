package hors.cli;

import hors.pictures.ClickablePicture;
import hors.pictures.graph.GraphPicture;
import hors.theory.support.Budget;
import java.io.IOException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that draw have in common. */
abstract class PictureCommand extends Subcommand {
  @Option(
      names = "--standalone",
      description = "Write TikZ or LaTeX as a whole document, ready for pdflatex.")
  boolean standalone;

  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  String path = "";

  PictureCommand(Console console) {
    super(console);
  }

  /** Writes the result. */
  abstract void draw() throws IOException;

  /** Whether the chosen format is for TeX. */
  abstract boolean writesTex();

  @Override
  final void run() throws IOException {
    if (standalone && !writesTex()) {
      throw new CommandFailure(
          ExitStatus.USAGE, "--standalone goes only with the formats for LaTeX");
    }
    try {
      draw();
    } catch (Budget.Exceeded e) {
      throw new CommandFailure(
          ExitStatus.FAILED, path + ": " + GraphPicture.TOO_LARGE + " [limit]");
    }
  }

  final void write(ClickablePicture<?> drawing, PictureFormat format) throws IOException {
    out.write(format.write(drawing.picture(), standalone));
  }
}
