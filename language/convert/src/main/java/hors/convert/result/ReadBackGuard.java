package hors.convert.result;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.Code;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.tree.Comparison;
import hors.theory.tree.EtaLongEvaluator;
import hors.theory.tree.PacedTree;
import hors.theory.tree.Tree;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Checks a conversion by reading its text again and comparing the tree with the input's. */
public final class ReadBackGuard {
  private static final int PLACES = 200;
  private static final int DIVES = 8;
  private static final int STEPS = 2_000;

  private ReadBackGuard() {}

  /**
   * The analysis of a result. Throws {@link Budget.Exceeded} if it is past a limit, and {@link
   * IllegalStateException}, which would be a bug, if it is invalid, has another tree, or loops
   * where the input gives a node.
   */
  public static Analysis of(String text, FileFormat format, Analysis input) {
    return input instanceof SchemeAnalysis scheme
        ? of(text, format, input, scheme.typed())
        : checked(read(text, format, input), treeOf(input), () -> treeOf(input));
  }

  /** The same for a result that was made from a repair of the input, and is as slow as that. */
  public static Analysis of(String text, FileFormat format, Analysis input, TypedScheme source) {
    return checked(read(text, format, input), treeOf(input), () -> EtaLongEvaluator.treeOf(source));
  }

  /** The same for a result in which the terminals have other names. */
  public static Analysis ofRelabelled(
      String text, FileFormat format, SchemeAnalysis input, UnaryOperator<String> labels) {
    return checked(
        Analyzer.analyze(text, format, RequireLevel.TYPED),
        treeOf(input).relabelled(labels),
        () -> EtaLongEvaluator.treeOf(input.typed()));
  }

  private static Analysis read(String text, FileFormat format, Analysis input) {
    return Analyzer.analyze(text, format, RequireLevel.TYPED, input);
  }

  private static Tree treeOf(Analysis input) {
    return input.tree().orElseThrow();
  }

  private static Analysis checked(Analysis output, Tree expected, Supplier<Tree> pace) {
    if (output.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code() == Code.LIMIT)) {
      throw new Budget.Exceeded();
    }
    Tree tree = output.tree().orElseThrow(() -> new IllegalStateException("the result is invalid"));
    Comparison top = Comparison.ofTop(expected, PacedTree.of(tree, pace), PLACES, STEPS);
    // Waiting for each late node of a dive would take longer than the conversion.
    var difference =
        top.difference()
            .or(() -> Comparison.alongDives(expected, tree, top.exhausted() ? 0 : DIVES, STEPS));
    if (difference.isPresent()) {
      throw new IllegalStateException(
          difference.get().right() instanceof Tree.Node
              ? "the result has another tree"
              : "the result gives no node where its input has one");
    }
    return output;
  }
}
