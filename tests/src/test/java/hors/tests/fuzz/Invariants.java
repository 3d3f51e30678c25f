package hors.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.Formatting;
import hors.analysis.QuickFixes;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.OfferedFixes;
import hors.convert.Conversions;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import hors.theory.testing.TreeAssertions;
import java.util.ArrayList;
import java.util.List;

/** What holds for every text, valid or not. */
final class Invariants {
  private Invariants() {}

  /** Returns how many nodes were compared. */
  static int check(String text, FileFormat format) {
    Analysis analysis = Analyzer.analyze(text, format, RequireLevel.DEFAULT);
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      assertThat(new Span(0, text.length()).contains(diagnostic.span())).isTrue();
      assertThat(diagnostic.message()).doesNotContain("\n");
      // A message may quote the user, but never the parser's names for tokens.
      assertThat(diagnostic.message().contains("RULE_") && !text.contains("RULE_")).isFalse();
    }
    // As if the middle third had just been typed.
    String before = text.substring(0, text.length() / 3) + text.substring(2 * text.length() / 3);
    Analysis earlier = Analyzer.analyze(before, format, RequireLevel.DEFAULT);
    assertThat(Analyzer.analyze(text, format, RequireLevel.DEFAULT, earlier).diagnostics())
        .isEqualTo(analysis.diagnostics());
    if (analysis instanceof SchemeAnalysis || analysis instanceof AutomatonAnalysis) {
      for (QuickFix fix :
          QuickFixes.of(
              OfferedFixes.index(analysis),
              analysis.diagnostics().stream().limit(2).toList(),
              List.of())) {
        Analysis fixed =
            Analyzer.analyze(Edit.applyAll(text, fix.edits()), format, RequireLevel.DEFAULT);
        assertThat(fixed.verdict()).as(fix.title()).isLessThanOrEqualTo(analysis.verdict());
      }
    }
    String formatted = Edit.applyAll(text, Formatting.edits(analysis));
    Analysis again = Analyzer.analyze(formatted, format, RequireLevel.DEFAULT);
    assertThat(again.verdict()).isEqualTo(analysis.verdict());
    assertThat(Formatting.edits(again)).isEmpty();
    if (!analysis.isValid()) {
      return 0;
    }
    List<ConversionResult> conversions =
        new ArrayList<>(
            List.of(
                Conversions.SAFE.apply(analysis),
                Conversions.PDA.apply(analysis),
                Conversions.CPDA.apply(analysis),
                Conversions.SCHEME.apply(analysis)));
    for (ExportTarget target : ExportTarget.values()) {
      // A note may tell of renamed terminals, which the export's own check of the tree allows for.
      if (Conversions.export(target).apply(analysis) instanceof ConversionResult.Done done
          && done.notes().isEmpty()) {
        conversions.add(done);
      }
    }
    int nodes = 0;
    for (ConversionResult conversion : conversions) {
      if (conversion instanceof ConversionResult.Done done) {
        Analysis output = Analyzer.analyze(done.text(), done.format(), RequireLevel.DEFAULT);
        nodes +=
            TreeAssertions.assertSame(
                analysis.tree().orElseThrow(), output.tree().orElseThrow(), 40, 200, done.text());
      }
    }
    return nodes;
  }
}
