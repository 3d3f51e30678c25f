package hors.theory.rewrite;

import hors.theory.safety.Safety;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * A scheme with the tree of another, homogeneous types and no higher order. Every scheme has one.
 * The arguments are sorted as for a safe scheme; where that is not enough, which takes an operand
 * that breaks the operand rule, {@link HomogeneousClosures} raises that operand's variables. So a
 * rule that kept the operand rule still does, and no rule is left out.
 */
public record HomogeneousScheme(Scheme scheme, Map<String, Type> types) implements RewrittenScheme {
  /** Throws {@link Budget.Exceeded} if the result would be too large. */
  public static HomogeneousScheme of(TypedScheme written) {
    var sorting =
        new RepairPlan.Feasible(written, new LevelledType.Table(), new IdentityHashMap<>());
    Safety before = Safety.of(written);
    RewrittenScheme result =
        SchemeRewriter.keepingUnsafeRules(sorting, read -> isNoWorse(Safety.of(read), before));
    return new HomogeneousScheme(result.scheme(), result.types());
  }

  private static boolean isNoWorse(Safety after, Safety before) {
    return after.homogeneous()
        && (after.incrementallyBound() || !before.incrementallyBound())
        && (after.unsafeOperands().isEmpty() || !before.unsafeOperands().isEmpty());
  }
}
