package hors.batch;

import hors.analysis.result.PlacedCounterexample;
import hors.convert.FrontEndTerms;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.PrintableText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prints the answer for one file's property for people, with its counterexample as a table. */
public final class VerifyText {
  private static final int NODES_AT_EACH_END = 15;

  private VerifyText() {}

  /** One text for each diagnostic, with no line end after its last line. */
  public static List<String> diagnostics(
      VerifiedFile file, TerminalColours colours, FrontEndTerms terms) {
    TextReport report = new TextReport(file.report(), colours, terms);
    Optional<PlacedCounterexample> counterexample = file.finding().counterexample();
    if (counterexample.isEmpty()) {
      return file.report().diagnostics().stream().map(report::describe).toList();
    }
    // The table takes the place of the related places.
    Diagnostic violation = file.report().diagnostics().get(0);
    String headline =
        report.describe(Diagnostic.error(violation.code(), violation.span(), violation.message()));
    return List.of(
        headline + "\n" + String.join("\n", table(counterexample.get(), file.report(), colours)));
  }

  /** Such as {@code lock.hrs: satisfied}. */
  public static String answer(VerifiedFile file, String timeoutOption) {
    String why = file.shortage(timeoutOption).map(text -> ": " + text).orElse("");
    return PrintableText.of(file.report().path() + ": " + file.finding().result().id() + why);
  }

  private static List<String> table(
      PlacedCounterexample counterexample, FileReport file, TerminalColours colours) {
    List<List<String>> rows = new ArrayList<>();
    for (PlacedCounterexample.Node node : counterexample.ends(NODES_AT_EACH_END)) {
      String label =
          counterexample.isPath() ? node.label() : branch(counterexample, node) + node.label();
      rows.add(
          List.of(label, node.descent(), node.reading(), file.place(node.span()).in(file.path())));
    }
    List<String> lines = new ArrayList<>();
    TerminalColumns.aligned(rows).forEach(line -> lines.add("    " + line));
    int leftOut = counterexample.leftOut(NODES_AT_EACH_END);
    if (leftOut > 0) {
      lines.add(NODES_AT_EACH_END, "    … " + Plurals.count(leftOut, "node") + " left out");
    }
    if (!lines.isEmpty()) {
      lines.add(
          0,
          "  "
              + colours.aside(
                  counterexample.isPath()
                      ? "the path from the root:"
                      : "the rejected subtree, depth first:"));
    }
    if (!counterexample.complete()) {
      lines.add(
          "  "
              + colours.aside("note:")
              + " the counterexample is too long to compute, and is cut after "
              + Plurals.count(counterexample.nodes().size(), "node"));
    }
    return lines;
  }

  /** Indents a node by the forks above it, and names the child that starts a branch. */
  private static String branch(
      PlacedCounterexample counterexample, PlacedCounterexample.Node node) {
    List<PlacedCounterexample.Node> nodes = counterexample.nodes();
    int forks = 0;
    for (int above = node.parent(); above >= 0; above = nodes.get(above).parent()) {
      forks += nodes.get(above).next().size() > 1 ? 1 : 0;
    }
    boolean starts = node.parent() >= 0 && nodes.get(node.parent()).next().size() > 1;
    String indent = "   ".repeat(Math.min(forks, NODES_AT_EACH_END));
    return starts ? indent.substring(3) + node.child() + ": " : indent;
  }
}
