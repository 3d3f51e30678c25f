package hors.analysis.diagnostics;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Diagnostic;
import java.util.List;

/** What a diagnostic's code means, and how to fix it. Each subclass also makes its diagnostics. */
public abstract class DiagnosticKind {
  private final String summary;
  private final String explanation;

  DiagnosticKind(String summary, String explanation) {
    this.summary = summary;
    this.explanation = explanation;
  }

  /** One sentence on what the code means. */
  public final String summary() {
    return summary;
  }

  /** Why it matters and what to do about it. */
  public final String explanation() {
    return explanation;
  }

  /** The quick fixes for a diagnostic of this kind, apart from conversions. */
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return List.of();
  }
}
