package hors.convert.result;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Code;
import hors.syntax.text.FileFormat;
import hors.theory.support.Budget;
import hors.theory.tree.Comparison;
import hors.theory.tree.Tree;

/** Checks a conversion by reading its text again and comparing the tree with the input's. */
public final class ReadBackGuard {
  private static final int PLACES = 200;
  private static final int STEPS = 2_000;

  private ReadBackGuard() {}

  /**
   * The analysis of a result. Throws {@link Budget.Exceeded} if it is past a limit, and {@link
   * IllegalStateException}, which would be a bug, if it is invalid or has another tree.
   */
  public static Analysis of(String text, FileFormat format, Analysis input) {
    return checked(
        Analyzer.analyze(text, format, RequireLevel.TYPED, input), input.tree().orElseThrow());
  }

  /** The same for a result that is to have this tree. */
  public static Analysis of(String text, FileFormat format, Tree expected) {
    return checked(Analyzer.analyze(text, format, RequireLevel.TYPED), expected);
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
