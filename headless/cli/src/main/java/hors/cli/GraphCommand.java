package hors.cli;

import hors.pictures.graph.GraphPicture;
import hors.theory.graph.ComputationGraph;
import hors.theory.scheme.TypedScheme;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Draw the computation graph of a scheme.")
final class GraphCommand extends PictureCommand {
  private static final int NODES_AROUND_RULE = 200;

  @Option(names = "--rule", paramLabel = "NAME", description = "Draw the part around this rule.")
  private @Nullable String rule;

  @Mixin private NodeLimitOption nodes = new NodeLimitOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "dot (the default), svg or tikz.")
  private PictureFormat form = PictureFormat.DOT;

  GraphCommand(Console console) {
    super(console);
  }

  @Override
  boolean writesTex() {
    return form == PictureFormat.TIKZ;
  }

  @Override
  void draw() throws IOException {
    TypedScheme scheme = loadScheme(path).typed();
    if (rule != null && scheme.findRule(rule).isEmpty()) {
      throw new CommandFailure(ExitStatus.USAGE, path + " has no rule for `" + rule + "`");
    }
    ComputationGraph graph = ComputationGraph.of(scheme);
    int limit = nodes.orElse(rule == null ? form.usualNodes : NODES_AROUND_RULE);
    GraphPicture drawn =
        rule == null
            ? GraphPicture.whole(graph, limit)
            : GraphPicture.around(graph, scheme, rule, limit);
    if (!drawn.isWhole()) {
      note(path, "the graph is cut to " + limit + " nodes; --nodes allows more");
    }
    write(drawn.drawing(), form);
  }
}
