package hors.batch;

import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.diagnostic.Related;
import hors.grammar.diagnostic.Severity;
import java.util.ArrayList;
import java.util.List;

/**
 * Words the diagnostics of one file for people: a line that says where and what, then an excerpt.
 */
public final class TextReport {
  private final FileReport file;
  private final Palette palette;

  public TextReport(FileReport file, Palette palette) {
    this.file = file;
    this.palette = palette;
  }

  /** Several lines, with no line end after the last. */
  public String describe(Diagnostic diagnostic) {
    List<String> lines = new ArrayList<>();
    lines.add(headline(diagnostic));
    // A fault of the whole file has nothing to point at.
    if (diagnostic.span().end() > 0) {
      lines.addAll(Excerpt.of(file, diagnostic, worthMarking(diagnostic), palette));
    }
    return String.join("\n", lines);
  }

  private String headline(Diagnostic diagnostic) {
    Severity severity = diagnostic.severity();
    return palette.strong(Words.printable(file.place(diagnostic.span()).in(file.path())) + ":")
        + " "
        + palette.of(severity, severity.id() + ":")
        + " "
        + palette.strong(Words.printable(diagnostic.message()))
        + " ["
        + diagnostic.code().id()
        + "]";
  }

  /** The use of a parameter lies in the operand, which is underlined already. */
  private static List<Related> worthMarking(Diagnostic diagnostic) {
    List<Related> related = new ArrayList<>(diagnostic.related());
    if (diagnostic.code() == Code.NOT_INCREMENTALLY_BOUND) {
      related.removeIf(other -> diagnostic.span().contains(other.span()));
    }
    return related;
  }
}
