package hors.ide.hover;

import hors.analysis.diagnostics.DiagnosticKind;
import hors.syntax.diagnostic.Code;

/** The page that a diagnostic's code leads to. */
public final class CodeExplanation {
  private static final String LEVELS =
      """

      How grave this is depends on the setting `hors.require`, which is `typed`,
      `incrementally-bound` or `safe`. A file that is unsafe on purpose can say so:

      ```hors
      /* hors-require: typed */
      ```
      """;

  private static final String ALLOWING =
      """

      To stop seeing it, add its code to the setting `hors.allow`, or this comment to a file:

      ```hors
      /* hors-allow: CODE */
      ```
      """;

  private CodeExplanation() {}

  public static String markdown(Code code) {
    DiagnosticKind kind = DiagnosticKind.of(code);
    return String.join("\n\n", "# " + code.id(), kind.summary(), kind.explanation())
        + "\n"
        + (code.isViolation() ? LEVELS : "")
        + (code.canBeAllowed() ? ALLOWING.replace("CODE", code.id()) : "");
  }
}
