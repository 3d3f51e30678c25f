package hors.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.Analyzer;
import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.diagnostic.Require;
import hors.grammar.export.Export;
import hors.grammar.export.Target;
import hors.grammar.format.Formatting;
import hors.grammar.text.Edit;
import hors.grammar.text.Span;
import hors.theory.testing.TreeAssertions;
import java.util.ArrayList;
import java.util.List;

/** What holds for every text, valid or not. */
final class Invariants {
  private Invariants() {}

  /** Returns how many nodes were compared. */
  static int check(String text, Format format) {
    Analysis analysis = Analyzer.analyze(text, format, Require.DEFAULT);
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      assertThat(new Span(0, text.length()).contains(diagnostic.span())).isTrue();
      assertThat(diagnostic.message()).doesNotContain("\n");
      // A message may quote the user, but never the parser's names for tokens.
      assertThat(diagnostic.message().contains("RULE_") && !text.contains("RULE_")).isFalse();
    }
    // As if the middle third had just been typed.
    String before = text.substring(0, text.length() / 3) + text.substring(2 * text.length() / 3);
    Analysis earlier = Analyzer.analyze(before, format, Require.DEFAULT);
    assertThat(Analyzer.analyze(text, format, Require.DEFAULT, earlier).diagnostics())
        .isEqualTo(analysis.diagnostics());
    String formatted = Edit.applyAll(text, Formatting.edits(analysis));
    Analysis again = Analyzer.analyze(formatted, format, Require.DEFAULT);
    assertThat(again.verdict()).isEqualTo(analysis.verdict());
    assertThat(Formatting.edits(again)).isEmpty();
    if (!analysis.isValid()) {
      return 0;
    }
    List<Conversion> conversions =
        new ArrayList<>(
            List.of(
                Conversions.toSafe(analysis, false),
                Conversions.toPda(analysis, false),
                Conversions.toCpda(analysis),
                Conversions.toScheme(analysis)));
    for (Target target : Target.values()) {
      // A note may tell of renamed terminals, which the export's own check of the tree allows for.
      if (Export.to(target, analysis) instanceof Conversion.Done done && done.notes().isEmpty()) {
        conversions.add(done);
      }
    }
    int nodes = 0;
    for (Conversion conversion : conversions) {
      if (conversion instanceof Conversion.Done done) {
        Analysis output = Analyzer.analyze(done.text(), done.format(), Require.DEFAULT);
        nodes +=
            TreeAssertions.assertSame(
                analysis.tree().orElseThrow(), output.tree().orElseThrow(), 40, 200, done.text());
      }
    }
    return nodes;
  }
}
