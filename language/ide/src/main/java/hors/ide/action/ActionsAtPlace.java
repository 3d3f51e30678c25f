package hors.ide.action;

import hors.analysis.diagnostics.DiagnosticKind;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.convert.Conversion;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The conversions, quick fixes and refactorings for one place in a file. */
public final class ActionsAtPlace {
  /** A selection can hold every diagnostic of a file, which would make the menu useless. */
  private static final int MOST_DIAGNOSTICS = 20;

  private final SymbolIndex file;
  private final Span span;
  private final List<Diagnostic> diagnostics;

  /** Takes the diagnostics at the span, and those whose spans the editor has {@code named}. */
  public ActionsAtPlace(SymbolIndex file, Span span, Set<Span> named) {
    this.file = file;
    this.span = span;
    diagnostics =
        file.analysis().diagnostics().stream()
            .filter(each -> named.contains(each.span()) || isHere(each))
            .toList();
  }

  /** A missing rule is reported once, but can be fixed from each of its uses. */
  private boolean isHere(Diagnostic diagnostic) {
    return meets(diagnostic.span())
        || (diagnostic.code() == Code.UNDEFINED_NONTERMINAL
            && diagnostic.related().stream().anyMatch(use -> meets(use.span())));
  }

  private boolean meets(Span other) {
    return other.start() <= span.end() && span.start() <= other.end();
  }

  /** The diagnostics here for which a conversion is a quick fix. */
  public List<Diagnostic> fixedBy(Conversion conversion) {
    return diagnostics.stream()
        .filter(each -> conversion.fixes().contains(each.code()))
        .limit(MOST_DIAGNOSTICS)
        .toList();
  }

  /** The quick fixes, and then the refactorings. */
  public List<QuickFix> edits() {
    List<QuickFix> fixes = new ArrayList<>();
    diagnostics.stream()
        .limit(MOST_DIAGNOSTICS)
        .forEach(each -> fixes.addAll(DiagnosticKind.of(each.code()).fixes(file, each)));
    if (file instanceof SchemeIndex scheme) {
      fixes.addAll(new Refactorings(scheme).at(span.start()));
    }
    return fixes;
  }
}
