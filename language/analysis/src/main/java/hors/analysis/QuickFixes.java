package hors.analysis;

import hors.analysis.diagnostics.DiagnosticKind;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The quick fixes to offer. Each is first tried on the text, and left out if it does harm. */
public final class QuickFixes {
  /** A trial costs the length of the file, so a large file is offered only its first fixes. */
  private static final int CHARACTERS = 8_000_000;

  private static final int FEWEST_TRIALS = 3;

  private record Complaint(Code code, @Nullable String rule) {}

  private final SymbolIndex file;
  private final Set<List<Edit>> seen = new HashSet<>();
  private final List<QuickFix> offered = new ArrayList<>();
  private int trialsLeft;

  private QuickFixes(SymbolIndex file) {
    this.file = file;
    trialsLeft = Math.max(FEWEST_TRIALS, CHARACTERS / Math.max(1, file.text().length()));
  }

  /** Those of the diagnostics, and then those of the further edits; each edit comes once. */
  public static List<QuickFix> of(
      SymbolIndex file, List<Diagnostic> diagnostics, List<QuickFix> further) {
    QuickFixes fixes = new QuickFixes(file);
    for (Diagnostic diagnostic : diagnostics) {
      DiagnosticKind kind = DiagnosticKind.of(diagnostic.code());
      kind.fixes(file, diagnostic).forEach(fix -> fixes.add(fix, kind.checksItsFixes()));
    }
    further.forEach(fix -> fixes.add(fix, false));
    return fixes.offered;
  }

  private void add(QuickFix fix, boolean checked) {
    if (seen.add(fix.edits()) && (checked || (trialsLeft-- > 0 && isHarmless(fix)))) {
      offered.add(fix);
    }
  }

  private boolean isHarmless(QuickFix fix) {
    Analysis before = file.analysis();
    String text = Edit.applyAll(before.text(), fix.edits());
    Analysis after = Analyzer.analyze(text, before.format(), RequireLevel.TYPED, before);
    if (after.verdict().isBelow(before.verdict())) {
      return false;
    }
    // Text that can be read at last may show errors of its own, which must not hide the fix.
    if (fix.mends() != null
        && fix.mends().code() == Code.SYNTAX
        && after.errors().size() < before.errors().size()) {
      return true;
    }
    Map<Complaint, Integer> known = new HashMap<>();
    before
        .errors()
        .forEach(error -> known.merge(new Complaint(error.code(), error.rule()), 1, Integer::sum));
    return after.errors().stream()
        .allMatch(
            error -> known.merge(new Complaint(error.code(), error.rule()), -1, Integer::sum) >= 0);
  }
}
