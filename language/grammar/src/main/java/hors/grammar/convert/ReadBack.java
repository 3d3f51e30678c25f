package hors.grammar.convert;

import hors.grammar.Analyzer;
import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Require;
import hors.theory.support.Budget;
import hors.theory.tree.Comparison;
import hors.theory.tree.Tree;

/**
 * The last guard of a conversion: its text is read again, and its tree compared with the input's.
 */
public final class ReadBack {
  private static final int PLACES = 200;
  private static final int STEPS = 2_000;

  private ReadBack() {}

  /**
   * The analysis of a result. Throws {@link Budget.Exceeded} if it is past a limit, and {@link
   * IllegalStateException}, which would be a bug, if it is invalid or has another tree.
   */
  static Analysis of(String text, Format format, Analysis input) {
    return checked(
        Analyzer.analyze(text, format, Require.TYPED, input), input.tree().orElseThrow());
  }

  /** The same for a result that is to have this tree. */
  public static Analysis of(String text, Format format, Tree expected) {
    return checked(Analyzer.analyze(text, format, Require.TYPED), expected);
  }

  private static Analysis checked(Analysis output, Tree expected) {
    if (output.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code() == Code.LIMIT)) {
      throw new Budget.Exceeded();
    }
    Tree tree = output.tree().orElseThrow(() -> new IllegalStateException("the result is invalid"));
    if (Comparison.of(expected, tree, PLACES, STEPS).difference().isPresent()) {
      throw new IllegalStateException("the result has another tree");
    }
    return output;
  }
}
