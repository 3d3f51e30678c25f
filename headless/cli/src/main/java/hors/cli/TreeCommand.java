package hors.cli;

import hors.batch.Words;
import hors.grammar.syntax.Names;
import hors.theory.tree.Tree;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print the top of the tree of a scheme or an automaton.")
final class TreeCommand extends Subcommand {
  /** The ways to print a tree. */
  enum Form {
    TEXT,
    TERM
  }

  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Count.class,
      description = "How many levels to show (default: ${DEFAULT-VALUE}).")
  private int depth = 6;

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = Count.class,
      description = "The budget for one node (default: ${DEFAULT-VALUE}).")
  private int steps = Tree.DEFAULT_STEPS;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or term.")
  private Form form = Form.TEXT;

  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  private String path = "";

  TreeCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    Tree tree = load(path).analysis().tree().orElseThrow();
    switch (form) {
      case TEXT -> outline(tree, depth, new StringBuilder());
      case TERM -> term(tree, depth, false);
    }
    out.write('\n');
  }

  private void term(Tree tree, int levels, boolean operand) throws IOException {
    List<Tree> children = List.of();
    String label = "...";
    if (levels > 0) {
      label = "?";
      if (tree.unfold(steps) instanceof Tree.Node node) {
        label = Names.quoteIfNeeded(node.label());
        children = node.children();
      }
    }
    boolean grouped = operand && !children.isEmpty();
    out.write(grouped ? "(" + label : label);
    for (Tree child : children) {
      out.write(' ');
      term(child, levels - 1, true);
    }
    out.write(grouped ? ")" : "");
  }

  private void outline(Tree tree, int levels, StringBuilder indent) throws IOException {
    if (levels == 0) {
      out.write("...");
      return;
    }
    Tree.Outcome outcome = tree.unfold(steps);
    if (!(outcome instanceof Tree.Node node)) {
      out.write("? (" + CompareCommand.describe(outcome, steps) + ")");
      return;
    }
    out.write(Words.printable(Names.quoteIfNeeded(node.label())));
    for (int i = 0; i < node.children().size(); i++) {
      boolean last = i == node.children().size() - 1;
      out.append('\n').append(indent).append(last ? "└─ " : "├─ ");
      outline(node.children().get(i), levels - 1, indent.append(last ? "   " : "│  "));
      indent.setLength(indent.length() - 3);
    }
  }
}
