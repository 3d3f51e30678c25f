package hors.convert.automaton;

import hors.analysis.result.SchemeAnalysis;
import hors.convert.rewrite.RewriteSummary;
import hors.syntax.text.PrintableText;
import hors.theory.rewrite.Repair;
import hors.theory.scheme.TypedScheme;
import java.io.File;
import java.util.Locale;
import java.util.Set;

/** The comment at the top of a generated automaton, which says where it came from. */
public final class AutomatonHeader {
  private AutomatonHeader() {}

  /** The first line. Only the last part of the path is given, so that builds can be repeated. */
  public static String source(String path) {
    String name =
        path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    // A line end in the name would end the comment.
    return "// Source: " + PrintableText.of(name).replaceAll("\\R", "\uFFFD") + "\n";
  }

  /** The lines after that, for an automaton that was made from {@code used}. */
  @SuppressWarnings("ReferenceEquality")
  static String of(
      String construction,
      SchemeAnalysis input,
      TypedScheme used,
      Set<Repair.Method> methods,
      boolean keepsProperty) {
    StringBuilder out = new StringBuilder("// Construction: " + construction + "\n");
    if (used != input.typed()) {
      out.append("// Repair: ")
          .append(
              input.safety().incrementallyBound()
                  ? "the scheme was rewritten first"
                  : "the scheme is not incrementally bound, so it was made safe first")
          .append("; " + RewriteSummary.orderChange(input.typed().order(), used.order()) + "\n");
      out.append("// Method: ");
      methods.forEach(method -> out.append(method.name().toLowerCase(Locale.ROOT)).append(", "));
      out.append("sorting\n");
    }
    if (!keepsProperty && !input.properties().isEmpty()) {
      out.append("// Property: left behind in the source, since keep-property was not chosen\n");
    }
    return out.append("//\n").toString();
  }

  /** Whether each of these lines is of a kind that a header has. */
  static boolean isGenerated(String lines) {
    return lines
        .lines()
        .allMatch(line -> line.matches("// (Source|Construction|Repair|Method|Property): .*"));
  }

  /** Whether the header of this automaton says that it was made from a rewritten scheme. */
  public static boolean tellsOfRepair(String text) {
    return text.lines()
        .takeWhile(line -> line.startsWith("// "))
        .anyMatch(line -> line.startsWith("// Repair: "));
  }
}
