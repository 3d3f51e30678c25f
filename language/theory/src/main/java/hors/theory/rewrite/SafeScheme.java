package hors.theory.rewrite;

import hors.theory.scheme.Scheme;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.Map;

/** A safe scheme with the tree of another, less the dead rules that could not be made safe. */
public record SafeScheme(Scheme scheme, Map<String, Type> types) implements RewrittenScheme {
  /** Throws {@link Budget.Exceeded} if the result would be too large. */
  public static SafeScheme of(RepairPlan.Feasible plan) {
    RewrittenScheme result = SchemeRewriter.toSafe(plan);
    return new SafeScheme(result.scheme(), result.types());
  }
}
