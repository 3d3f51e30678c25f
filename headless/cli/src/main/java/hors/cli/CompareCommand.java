package hors.cli;

import hors.batch.Plurals;
import hors.batch.ProductInfo;
import hors.pictures.LabelText;
import hors.syntax.text.PrintableText;
import hors.theory.tree.Comparison;
import hors.theory.tree.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare the trees of two schemes or automata, from the root down.")
final class CompareCommand extends Subcommand {
  @Option(
      names = "--nodes",
      paramLabel = "N",
      converter = CountConverter.class,
      description =
          "How many nodes to look at level by level (default: ${DEFAULT-VALUE}). For every 25, a random dive goes deeper.")
  private int nodes = 1000;

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The budget for one node on one side (default: ${DEFAULT-VALUE}).")
  private int steps = 100_000;

  @Parameters(index = "0", paramLabel = "A", description = FILE_HELP)
  private String left = "";

  @Parameters(index = "1", paramLabel = "B", description = "The other file.")
  private String right = "";

  CompareCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    if (left.equals(STANDARD_STREAM) && right.equals(STANDARD_STREAM)) {
      throw new CommandFailure(ExitStatus.USAGE, "only one of the two files can be standard input");
    }
    List<Tree> trees = new ArrayList<>();
    for (String path : List.of(left, right)) {
      attempt(path, () -> trees.add(load(path).analysis().tree().orElseThrow()));
    }
    if (trees.size() < 2) {
      return;
    }
    Comparison comparison = Comparison.of(trees.get(0), trees.get(1), nodes, steps);
    if (comparison.difference().isPresent()) {
      raiseStatus(ExitStatus.FAILED);
      difference(comparison.difference().get());
      return;
    }
    out.write("no difference so far: " + Plurals.count(comparison.agreed(), "node") + " agreed, ");
    out.write(comparison.undecided() + " undecided\n");
    if (comparison.undecided() > 0) {
      note(
          ProductInfo.NAME, "an undecided node took over " + steps + " steps; --steps allows more");
    }
    if (!comparison.exhausted()) {
      note(ProductInfo.NAME, "the trees go on; --nodes compares more of them");
    }
  }

  private void difference(Comparison.Difference difference) throws IOException {
    String path = LabelText.path(difference.path());
    out.write("the trees differ at " + (path.isEmpty() ? "the root" : "path " + path) + "\n");
    out.write(PrintableText.of("  " + left + ": " + describe(difference.left())) + "\n");
    out.write(PrintableText.of("  " + right + ": " + describe(difference.right())) + "\n");
  }

  private static String describe(Tree.Outcome outcome) {
    if (outcome instanceof Tree.Node node) {
      int arity = node.children().size();
      return "`" + node.label() + "` with " + arity + (arity == 1 ? " child" : " children");
    }
    return "no node: the computation is stuck";
  }
}
