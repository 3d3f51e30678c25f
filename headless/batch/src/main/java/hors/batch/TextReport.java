package hors.batch;

import hors.analysis.slow.RepairFeasibility;
import hors.convert.Conversions;
import hors.convert.FrontEndTerms;
import hors.convert.result.ConversionResult;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.PrintableText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints the diagnostics of one file for people: a line that says where and what, then an excerpt.
 */
public final class TextReport {

  private final FileReport file;
  private final TerminalColours colours;
  private final FrontEndTerms terms;

  /** One repair fixes all violations, so only the last of them carries the advice. */
  private final @Nullable Diagnostic advised;

  private final int violations;

  public TextReport(FileReport file, TerminalColours colours, FrontEndTerms terms) {
    this.terms = terms;
    this.file = file;
    this.colours = colours;
    List<Diagnostic> all = new ArrayList<>();
    for (Diagnostic diagnostic : file.diagnostics()) {
      if (diagnostic.code().isViolation()) {
        all.add(diagnostic);
      }
    }
    violations = all.size();
    advised = all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /** Writes each diagnostic, with an empty line after it. */
  public void writeAll(Writer out) throws IOException {
    for (Diagnostic diagnostic : file.diagnostics()) {
      out.append(describe(diagnostic)).append("\n\n");
    }
  }

  /** Several lines, with no line end after the last. */
  @SuppressWarnings("ReferenceEquality")
  public String describe(Diagnostic diagnostic) {
    StringBuilder out = new StringBuilder();
    String place = file.place(diagnostic.span()).in(file.path());
    headline(place, diagnostic.severity(), diagnostic.message(), out);
    out.append(" [").append(diagnostic.code().id()).append(']');
    // An error about the whole file has nothing to point at.
    if (diagnostic.span().end() > 0) {
      SourceExcerpt.write(file, diagnostic, worthMarking(diagnostic), colours, out);
    }
    if (diagnostic == advised && file.repair().isPresent()) {
      advice(file.repair().get()).forEach(line -> out.append('\n').append(line));
      terms
          .stepAfterRepair()
          .filter(step -> diagnostic.severity() != Severity.INFO)
          .ifPresent(step -> out.append('\n').append(aside("help", step)));
    }
    return out.toString();
  }

  /** Describes the errors that make the file invalid, whatever is required of it. */
  public Stream<String> errors() {
    return file.errors().stream().map(this::describe);
  }

  /** Why the file was not converted, and the places that the reason speaks of. */
  public String describe(ConversionResult.Refused refusal) {
    StringBuilder out = new StringBuilder();
    headline(file.path(), Severity.ERROR, terms.describe(refusal), out);
    chain(refusal.places()).forEach(line -> out.append('\n').append(line));
    return out.toString();
  }

  private List<String> advice(RepairFeasibility repair) {
    String safe = terms.invocation(Conversions.SAFE, file.path());
    String repairs = safe + " repairs " + (violations == 1 ? "this" : "these");
    if (repair instanceof RepairFeasibility.PossibleAtSomeOrder) {
      return List.of(aside("help", repairs));
    }
    if (repair instanceof RepairFeasibility.Possible possible) {
      int order = file.order().orElseThrow();
      String change = "the order from " + order + " to " + possible.order();
      String effect = possible.order() > order ? ", but raises " + change : " and lowers " + change;
      if (possible.order() == order) {
        effect = " and keeps order " + order;
      }
      return List.of(aside("help", repairs + effect));
    }
    List<String> lines = new ArrayList<>();
    if (repair instanceof RepairFeasibility.Blocked blocked) {
      lines.add(
          aside("note", "this cycle blocks a simple repair, though a safe scheme may still exist"));
      lines.addAll(chain(blocked.cycle()));
      String cpda = terms.invocation(Conversions.CPDA, file.path());
      lines.add(aside("help", safe + " searches further for one"));
      lines.add(aside("help", cpda + " gives a collapsible automaton"));
    } else {
      lines.add(aside("note", "the types are too large to try a repair"));
    }
    return lines;
  }

  private String aside(String kind, String text) {
    return "  " + colours.aside(kind + ":") + " " + PrintableText.of(text);
  }

  private List<String> chain(List<RelatedPlace> places) {
    List<String> lines = new ArrayList<>();
    for (RelatedPlace step : places) {
      String place = file.place(step.span()).in(file.path());
      lines.add("    " + PrintableText.of(place + ": " + step.message()));
    }
    return lines;
  }

  private void headline(String place, Severity severity, String message, StringBuilder out) {
    out.append(colours.strong(PrintableText.of(place) + ":")).append(' ');
    out.append(colours.of(severity, severity.id() + ":")).append(' ');
    out.append(colours.strong(PrintableText.of(message)));
  }

  /** The use of a parameter lies in the operand, which is underlined already. */
  private static List<RelatedPlace> worthMarking(Diagnostic diagnostic) {
    List<RelatedPlace> related = new ArrayList<>(diagnostic.related());
    if (diagnostic.code() == Code.NOT_INCREMENTALLY_BOUND) {
      related.removeIf(other -> diagnostic.span().contains(other.span()));
    }
    return related;
  }
}
