package hors.ide.action;

import hors.analysis.QuickFixes;
import hors.analysis.diagnostics.AllowCommentFix;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.diagnostics.SpellingSuggestions;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.AllowedCodes;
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
  private final AllowedCodes allowed;

  /** With those that are allowed. */
  private final List<Diagnostic> diagnostics;

  /**
   * Takes the diagnostics at the span, and those whose spans the editor has {@code named}.
   *
   * @param allowed the user's setting, beside what the file itself allows
   */
  public ActionsAtPlace(SymbolIndex file, Span span, Set<Span> named, AllowedCodes allowed) {
    this.allowed = allowed;
    this.file = file;
    this.span = span;
    diagnostics =
        file.analysis().diagnosticsWithAllowed().stream()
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

  /** Whether the user sees this diagnostic. */
  public boolean isReported(Diagnostic diagnostic) {
    return !allowed.covers(diagnostic) && !file.analysis().allowed().covers(diagnostic);
  }

  /** Whether a conversion fixes something anywhere in the file that no diagnostic leads to. */
  public boolean fixesUnreported(Conversion conversion) {
    return file.analysis().diagnosticsWithAllowed().stream()
        .anyMatch(each -> !isReported(each) && conversion.fixes().contains(each.code()));
  }

  /** The diagnostics here, reported or not, for which a conversion is a quick fix. */
  public List<Diagnostic> fixedBy(Conversion conversion) {
    return diagnostics.stream()
        .filter(each -> conversion.fixes().contains(each.code()))
        .limit(MOST_DIAGNOSTICS)
        .toList();
  }

  /** The quick fixes, and then the refactorings. */
  public List<QuickFix> edits() {
    List<Diagnostic> reported =
        diagnostics.stream().filter(this::isReported).limit(MOST_DIAGNOSTICS).toList();
    List<QuickFix> respellings =
        file instanceof SchemeIndex scheme
            ? SpellingSuggestions.forStrayTerminal(scheme, span.start(), null)
            : List.of();
    List<QuickFix> fixes = new ArrayList<>(QuickFixes.of(file, reported, respellings));
    reported.forEach(each -> fixes.addAll(AllowCommentFix.of(file, each)));
    if (file instanceof SchemeIndex scheme) {
      fixes.addAll(new Refactorings(scheme).at(span.start()));
    }
    return fixes;
  }
}
