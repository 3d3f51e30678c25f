package hors.analysis.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.TreeAssertions;

/** Short ways from text to a scheme. */
public final class TestSchemes {
  private TestSchemes() {}

  public static SchemeAnalysis analyze(String text, FileFormat format) {
    return (SchemeAnalysis) Analyzer.analyze(text, format, RequireLevel.TYPED);
  }

  /** The analysis of an {@code .hrs} text that must be valid. */
  public static SchemeAnalysis valid(String text) {
    SchemeAnalysis analysis = analyze(text, FileFormat.HRS);
    assertThat(analysis.isValid()).as(() -> text + analysis.diagnostics()).isTrue();
    return analysis;
  }

  /** The text of a random scheme, with a rule to a line and no section marks. */
  public static String random(long seed, int order, boolean keepOperandRule) {
    return text(RandomSchemes.of(seed, order, keepOperandRule));
  }

  public static String text(Scheme scheme) {
    SchemePrinter printer = new SchemePrinter(DialectSpelling.HRS);
    scheme.rules().forEach(rule -> printer.rule(rule).append("\n"));
    return printer.toString();
  }

  /** Asserts that two valid files have the same tree so far, and counts the nodes compared. */
  public static int assertSameTree(Analysis expected, Analysis actual, String about) {
    return TreeAssertions.assertSame(
        expected.tree().orElseThrow(), actual.tree().orElseThrow(), about);
  }

  /** The size of a scheme: its heads, parameters, and the names and numbers in its bodies. */
  public static int symbols(SchemeAnalysis analysis) {
    int[] count = {0};
    for (Rule rule : analysis.typed().rules()) {
      count[0] += 1 + rule.parameters().size();
      rule.body().forEachSubterm(term -> count[0] += term.children().isEmpty() ? 1 : 0);
    }
    return count[0];
  }
}
