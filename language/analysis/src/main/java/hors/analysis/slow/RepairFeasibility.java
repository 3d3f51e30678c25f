package hors.analysis.slow;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Whether a valid scheme can be made safe, and so a PDA. */
public sealed interface RepairFeasibility extends SlowAnalysis.Finding {
  /** It can, at this order or a lower one. */
  record Possible(int order) implements RepairFeasibility {}

  /** It can, and only the full search tells at which order. */
  record PossibleAtSomeOrder() implements RepairFeasibility {}

  /** The search found no safe scheme. Padding fails on a cycle that runs through these places. */
  record Blocked(List<RelatedPlace> cycle) implements RepairFeasibility {}

  /** The types are too large to try. */
  record TooLarge() implements RepairFeasibility {}

  /**
   * The diagnostics, with a blocking cycle added to the operand on which it starts, or else to the
   * first that breaks incremental binding.
   */
  @Override
  default List<Diagnostic> addTo(List<Diagnostic> diagnostics) {
    if (!(this instanceof Blocked blocked)) {
      return diagnostics;
    }
    Span start = blocked.cycle.get(0).span();
    List<Diagnostic> explained = new ArrayList<>(diagnostics);
    IntStream.range(0, diagnostics.size())
        .filter(i -> diagnostics.get(i).code() == Code.NOT_INCREMENTALLY_BOUND)
        .boxed()
        .min(Comparator.comparing(i -> !diagnostics.get(i).span().contains(start)))
        .ifPresent(i -> explained.set(i, diagnostics.get(i).relatedTo(blocked.cycle)));
    return explained;
  }
}
