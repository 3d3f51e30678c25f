package hors.ide.decoration;

import hors.analysis.result.Analysis;
import hors.analysis.result.Verdict;
import hors.syntax.diagnostic.Severity;

/** The line above a file that gives its order and verdict. */
public final class FileSummary {
  private FileSummary() {}

  public static String of(Analysis analysis) {
    if (!analysis.isValid()) {
      long errors =
          analysis.diagnostics().stream().filter(each -> each.severity() == Severity.ERROR).count();
      return "invalid · " + (errors == 1 ? "1 error" : errors + " errors");
    }
    Verdict verdict = analysis.verdict();
    // Beside the verdict on a property, "safe" alone would read as another such verdict.
    boolean isAmbiguous =
        !analysis.properties().isEmpty() && (verdict == Verdict.SAFE || verdict == Verdict.UNSAFE);
    return "order "
        + analysis.order().orElseThrow()
        + (isAmbiguous ? " · syntactically " : " · ")
        + verdict.id();
  }
}
