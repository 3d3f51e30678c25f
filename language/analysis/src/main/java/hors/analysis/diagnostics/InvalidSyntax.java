package hors.analysis.diagnostics;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.List;

/** Syntax errors. The parser words those within one item. */
public final class InvalidSyntax extends DiagnosticKind {
  InvalidSyntax() {
    super(
        "The text does not follow the grammar.",
        "A rule has the form `F x y -> term.`, and each section needs its closing mark.");
  }

  public static Diagnostic noRules(DialectSpelling spelling) {
    String example = "`S " + spelling.arrow() + " a" + spelling.stop() + "`";
    return Diagnostic.error(
        Code.SYNTAX, new Span(0, 0), "a scheme needs at least one rule, such as " + example);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    Edit edit = diagnostic.fix();
    if (edit == null) {
      return List.of();
    }
    String missing = edit.text().strip();
    String what = missing.equals(".") ? "full stop" : "`" + missing + "`";
    return List.of(new QuickFix("Add the missing " + what, List.of(edit), diagnostic, true));
  }
}
