package hors.convert.rewrite;

import hors.analysis.result.SchemeAnalysis;
import hors.convert.result.ConversionResult;
import hors.convert.result.ReadBackGuard;
import hors.syntax.text.Edit;
import hors.theory.rewrite.HomogeneousScheme;
import java.util.List;

/** The rewrite of a valid scheme to one with homogeneous types, made in its own text. */
public final class HomogeneousRewrite {
  private HomogeneousRewrite() {}

  /** A scheme whose types are homogeneous comes back as it is. */
  public static ConversionResult of(SchemeAnalysis input) {
    int before = input.typed().order();
    if (input.safety().homogeneous()) {
      return new ConversionResult.Done(input.text(), input.format(), before, List.of(), List.of());
    }
    List<Edit> edits = RewriteEdits.of(input, HomogeneousScheme.of(input.typed()), false);
    String text = Edit.applyAll(input.text(), edits);
    var output = (SchemeAnalysis) ReadBackGuard.of(text, input.format(), input);
    int order = output.typed().order();
    if (!output.safety().homogeneous()
        || order > before
        || (input.safety().incrementallyBound() && !output.safety().incrementallyBound())) {
      throw new IllegalStateException("the rewritten scheme is not what it was built to be");
    }
    return new ConversionResult.Done(text, input.format(), order, edits, List.of());
  }
}
