package hors.batch;

import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.PlacedCounterexample.Run;
import hors.analysis.slow.PropertyFinding;
import hors.convert.FrontEndTerms;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.PrintableText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Prints the answer for one file's property for people, with its counterexample as a table. */
public final class VerifyText {
  private static final int RUNS_AT_EACH_END = 15;

  private VerifyText() {}

  /**
   * Each diagnostic of one verdict as a text, with no line end after its last line.
   *
   * @param folds whether to fold the nodes at which nothing happens, and leave out a long middle
   */
  public static void diagnostics(
      VerifiedFile file,
      TerminalColours colours,
      FrontEndTerms terms,
      boolean folds,
      BiConsumer<Severity, String> out) {
    for (FileReport text : List.of(file.report(), file.given())) {
      TextReport report = new TextReport(text, colours, terms);
      for (Diagnostic each :
          file.finding().wasRead() ? text.diagnostics() : List.<Diagnostic>of()) {
        if (each.code() != Code.PROPERTY_VIOLATED) {
          out.accept(each.severity(), report.describe(each));
          continue;
        }
        PlacedCounterexample found = file.finding().counterexample().orElseThrow();
        // The table takes the place of the other related places.
        List<RelatedPlace> hints =
            each.related().stream()
                .filter(found.hints()::contains)
                .filter(place -> !place.span().equals(each.span()))
                .toList();
        List<String> lines = new ArrayList<>();
        Diagnostic headline =
            Diagnostic.error(each.code(), each.span(), each.message()).relatedTo(hints);
        lines.add(
            report.describe(
                found.hints().stream()
                    .filter(hint -> hint.span().equals(each.span()))
                    .findFirst()
                    .map(hint -> headline.labelled(hint.message()))
                    .orElse(headline)));
        addPath(found, file.report(), colours, folds, lines);
        addCalls(found, file.report(), colours, lines);
        out.accept(each.severity(), String.join("\n", lines));
      }
    }
  }

  /** One verdict, such as {@code lock.hrs: satisfied} or {@code lock.hrs: released: violated}. */
  public static String answer(VerifiedFile file, String timeoutOption) {
    List<PropertyFinding> properties = file.finding().properties();
    String name =
        file.namesProperties() && !properties.isEmpty() ? properties.get(0).name() + ": " : "";
    String why = file.shortage(timeoutOption).map(text -> ": " + text).orElse("");
    return PrintableText.of(
        file.report().path() + ": " + name + file.finding().result().id() + why);
  }

  private static void addPath(
      PlacedCounterexample found,
      FileReport file,
      TerminalColours colours,
      boolean folds,
      List<String> lines) {
    List<Run> all =
        folds
            ? found.runs()
            : IntStream.range(0, found.nodes().size()).mapToObj(i -> new Run(i, i + 1)).toList();
    List<Run> shown = folds ? PlacedCounterexample.ends(all, RUNS_AT_EACH_END) : all;
    if (folds && found.ending() == PlacedCounterexample.Ending.INFINITE) {
      shown = all.stream().limit(RUNS_AT_EACH_END).toList();
    }
    boolean isPath = found.isPath();
    List<List<String>> rows = new ArrayList<>();
    shown.stream()
        .filter(run -> run.size() == 1)
        .forEach(run -> rows.add(row(found, isPath, run.start(), file)));
    Iterator<String> aligned = TerminalColumns.aligned(rows).iterator();
    if (!shown.isEmpty()) {
      lines.add(
          "  "
              + colours.aside(
                  isPath ? "the path from the root:" : "the rejected subtree, depth first:"));
    }
    int next = 0;
    for (Run run : shown) {
      if (run.start() > next) {
        lines.add("    … " + Plurals.count(run.start() - next, "node") + " left out");
      }
      if (run.start() == found.loopsTo()) {
        lines.add("  " + colours.aside("from here on it repeats for ever:"));
      }
      lines.add(
          "    "
              + (run.size() == 1 ? aligned.next() : PrintableText.of("… " + found.summary(run))));
      next = run.end();
    }
    if (found.ending() == PlacedCounterexample.Ending.INFINITE) {
      lines.add("    … and on for ever, in a way that is not known to repeat");
    } else if (!found.complete()) {
      lines.add(
          "  "
              + colours.aside("note:")
              + " the counterexample is too long to compute, and is cut after "
              + Plurals.count(found.nodes().size(), "node"));
    }
  }

  private static List<String> row(
      PlacedCounterexample found, boolean isPath, int index, FileReport file) {
    PlacedCounterexample.Node node = found.nodes().get(index);
    boolean repeats = found.loopsTo() >= 0 && index == found.nodes().size() - 1;
    return List.of(
        (isPath ? "" : branch(found, node)) + node.label(),
        repeats ? "again" : node.descent(),
        node.reading(),
        node.rewriting().rule(),
        file.place(node.place()).in(file.path()));
  }

  private static void addCalls(
      PlacedCounterexample found, FileReport file, TerminalColours colours, List<String> lines) {
    List<List<String>> rows =
        found.lastCalls().stream()
            .map(
                call ->
                    List.of(
                        call.rule(),
                        call.caller().isEmpty() ? "" : "from " + call.caller(),
                        file.place(call.span()).in(file.path())))
            .toList();
    if (!rows.isEmpty() && found.ending() != PlacedCounterexample.Ending.INFINITE) {
      lines.add("  " + colours.aside("the last calls:"));
      TerminalColumns.aligned(rows).forEach(line -> lines.add("    " + line));
    }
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
    String indent = "   ".repeat(Math.min(forks, RUNS_AT_EACH_END));
    return starts ? indent.substring(3) + node.child() + ": " : indent;
  }
}
