package hors.analysis.diagnostics;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.pasted.PastedNotation;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
    List<PastedNotation.Finding> pasted = new PastedNotation(file.syntax()).findings();
    List<QuickFix> fixes = new ArrayList<>();
    Edit stop = diagnostic.fix();
    if (stop != null) {
      String missing = stop.text().strip();
      String what = missing.equals(".") ? "full stop" : "`" + missing + "`";
      fixes.add(new QuickFix("Add the missing " + what, List.of(stop), diagnostic, true));
    }
    List<Edit> all = new ArrayList<>();
    for (PastedNotation.Finding finding : pasted) {
      all.addAll(finding.edits());
      if (finding.diagnostic().span().equals(diagnostic.span())) {
        fixes.add(new QuickFix("Respell the notation here", finding.edits(), diagnostic, true));
      }
    }
    List<Edit> stops =
        file.analysis().errors().stream()
            .filter(error -> error.code() == Code.SYNTAX)
            .map(Diagnostic::fix)
            .filter(Objects::nonNull)
            .toList();
    all.addAll(stops);
    all.sort(Edit.BY_PLACE);
    if (!fixes.isEmpty() && pasted.size() + stops.size() > 1) {
      String title =
          pasted.isEmpty()
              ? "End all " + stops.size() + " unfinished lines"
              : "Respell the notation in the whole file";
      fixes.add(new QuickFix(title, all, diagnostic));
    }
    return fixes;
  }
}
