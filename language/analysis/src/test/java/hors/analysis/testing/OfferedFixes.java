package hors.analysis.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.QuickFixes;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import java.util.List;

/** The quick fixes for all diagnostics of a text, in the format that the text shows. */
public final class OfferedFixes {
  private OfferedFixes() {}

  public static Analysis analyze(String text) {
    return Analyzer.analyze(
        text, FileFormat.ofText(text).orElse(FileFormat.HRS), RequireLevel.DEFAULT);
  }

  public static SymbolIndex index(Analysis analysis) {
    return analysis instanceof SchemeAnalysis scheme
        ? new SchemeIndex(scheme)
        : new AutomatonIndex((AutomatonAnalysis) analysis);
  }

  public static List<QuickFix> of(Analysis analysis) {
    return QuickFixes.of(index(analysis), analysis.diagnostics(), List.of());
  }

  public static List<String> titles(String text) {
    return of(analyze(text)).stream().map(QuickFix::title).toList();
  }

  /** The text after the first fix whose title starts so. */
  public static String applied(String text, String title) {
    Analysis analysis = analyze(text);
    List<QuickFix> fixes =
        of(analysis).stream().filter(fix -> fix.title().startsWith(title)).toList();
    assertThat(fixes).as(() -> title + " for " + analysis.diagnostics()).isNotEmpty();
    return Edit.applyAll(text, fixes.get(0).edits());
  }
}
