package hors.ide.action;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.CycleExplanation;
import hors.syntax.text.Span;
import hors.theory.rewrite.LevelConstraint;
import hors.theory.rewrite.RepairPlan;
import hors.theory.rewrite.TypePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Why raising the orders of parameters cannot make a scheme safe: each link asks one order to be at
 * least the next, one of them asks for more, and the last leads back to the first.
 */
public record OrderChain(List<Link> links, String conclusion) {
  /**
   * One inequality, and the place that asks for it.
   *
   * @param relation such as {@code ord(x) ≥ ord(f)}
   */
  public record Link(Span span, String relation, String reason) {}

  /** Nothing, unless the file is a valid scheme with such a cycle. */
  public static Optional<OrderChain> of(Analysis analysis) {
    if (!(analysis instanceof SchemeAnalysis scheme)
        || !scheme.isValid()
        || !(RepairPlan.of(scheme.typed()) instanceof RepairPlan.Blocked blocked)) {
      return Optional.empty();
    }
    CycleExplanation words = new CycleExplanation(scheme);
    List<Link> links = new ArrayList<>();
    for (LevelConstraint constraint : blocked.cycle()) {
      String relation =
          orderOf(words, constraint.higher())
              + (constraint.operand() == null ? " > " : " ≥ ")
              + orderOf(words, constraint.lower());
      links.add(new Link(words.place(constraint), relation, words.sentence(constraint)));
    }
    String first = orderOf(words, blocked.cycle().get(0).higher());
    String conclusion =
        "Together these ask for %s > %s, so raising orders cannot make this scheme safe. "
                .formatted(first, first)
            + "Another safe scheme may still have its tree.";
    return Optional.of(new OrderChain(List.copyOf(links), conclusion));
  }

  private static String orderOf(CycleExplanation words, TypePosition position) {
    return "ord(" + words.shortName(position) + ")";
  }
}
