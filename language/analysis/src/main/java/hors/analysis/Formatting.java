package hors.analysis;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.format.FileFormatter;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Edit;
import java.util.List;
import java.util.Set;

/** Formats a file if its analysis shows that this is safe. */
public final class Formatting {
  private static final Set<Code> UNREADABLE = Set.of(Code.SYNTAX, Code.ENCODING, Code.LIMIT);

  private Formatting() {}

  /** Whether the text was read without an error, so that it is known what is white space. */
  public static boolean isPossible(Analysis analysis) {
    return analysis.diagnostics().stream().map(Diagnostic::code).noneMatch(UNREADABLE::contains);
  }

  /** The smallest edits, in the order of their places; none unless it {@link #isPossible}. */
  public static List<Edit> edits(Analysis analysis) {
    if (!isPossible(analysis)) {
      return List.of();
    }
    SyntaxTree<?> syntax =
        analysis instanceof SchemeAnalysis scheme
            ? scheme.syntax()
            : ((AutomatonAnalysis) analysis).syntax();
    return FileFormatter.edits(syntax, analysis.lines().lineEnd());
  }
}
