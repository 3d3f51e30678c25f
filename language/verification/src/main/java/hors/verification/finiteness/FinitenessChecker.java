package hors.verification.finiteness;

import hors.theory.inference.Inference;
import hors.theory.rewrite.Repair;
import hors.theory.safety.Safety;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import hors.verification.Decision;
import hors.verification.TimeAndMemoryLimit;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.util.Optional;

/**
 * Decides finiteness. A growing cycle proves {@code infinite} of any scheme, but the lack of one
 * proves {@code finite} only of a safe scheme. So an unsafe one is rewritten and asked again.
 */
public final class FinitenessChecker {
  private FinitenessChecker() {}

  /** Takes a valid scheme. Interrupting the thread stops the work, as for the model checker. */
  public static Finiteness decide(
      TypedScheme scheme, TerminalMarks marks, TimeAndMemoryLimit limit) {
    try {
      return DeepStack.call(() -> decide(scheme, false, marks, limit));
    } catch (Budget.Exceeded e) {
      return Finiteness.Unknown.TOO_LARGE_TO_REPAIR;
    } catch (WorkStopped e) {
      return new Finiteness.Undecided(
          limit.isOutOfTime() ? Decision.Undecided.TIME : Decision.Undecided.MEMORY);
    } catch (OutOfMemoryError e) {
      return new Finiteness.Undecided(Decision.Undecided.MEMORY);
    }
  }

  private static Finiteness decide(
      TypedScheme scheme, boolean isRewrite, TerminalMarks marks, TimeAndMemoryLimit limit) {
    Cancellation.check();
    ProductivitySaturation.Outcome found =
        ProductivitySaturation.run(scheme, marks, Precision.MERGED, new WorkMeter(limit));
    boolean isSafe = Safety.of(scheme).safe();
    if (isSafe && found.growingCycle().isEmpty()) {
      found = ProductivitySaturation.run(scheme, marks, Precision.EXACT, new WorkMeter(limit));
    }
    if (!found.growingCycle().isEmpty()) {
      return new Finiteness.Infinite(found.growingCycle(), isRewrite);
    }
    if (isSafe) {
      return new Finiteness.Finite(isRewrite, found.hasFiniteTree());
    }
    if (isRewrite) {
      throw new IllegalStateException("the rewritten scheme is not safe");
    }
    return limit
        .within(() -> safeRewrite(scheme))
        .orElseThrow(WorkStopped::new)
        .map(rewrite -> decide(rewrite, true, marks, limit))
        .orElse(Finiteness.Unknown.NO_REPAIR_FOUND);
  }

  private static Optional<TypedScheme> safeRewrite(TypedScheme scheme) {
    return Repair.of(scheme, Repair.Goal.ANY_ORDER) instanceof Repair.Found repair
        ? Optional.of(Inference.ofWellTyped(repair.scheme().scheme()))
        : Optional.empty();
  }
}
