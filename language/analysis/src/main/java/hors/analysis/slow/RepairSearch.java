package hors.analysis.slow;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.theory.rewrite.Repair;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.Optional;

/** Finds out whether a valid scheme that is not safe can be made safe, without rewriting it. */
public enum RepairSearch implements SlowAnalysis<RepairFeasibility> {
  /** Stops before specialising, which takes several times as long as the rest of a check. */
  QUICK,
  /** Finds what a conversion will find. */
  FULL;

  @Override
  public Optional<RepairFeasibility> run(Analysis analysis) {
    if (!(analysis instanceof SchemeAnalysis scheme)
        || !scheme.isValid()
        || scheme.safety().safe()) {
      return Optional.empty();
    }
    try {
      return Optional.of(DeepStack.call(() -> search(scheme)));
    } catch (Budget.Exceeded | OutOfMemoryError e) {
      return Optional.of(new RepairFeasibility.TooLarge());
    }
  }

  private RepairFeasibility search(SchemeAnalysis scheme) {
    if (scheme.safety().incrementallyBound()) {
      return new RepairFeasibility.Possible(scheme.typed().order());
    }
    Repair repair =
        this == QUICK
            ? Repair.withoutSpecialising(scheme.typed())
            : Repair.of(scheme.typed(), Repair.Goal.ANY_ORDER);
    if (repair instanceof Repair.Found found) {
      return this == QUICK && found.mayComputeData()
          ? new RepairFeasibility.PossibleAtSomeOrder()
          : new RepairFeasibility.Possible(found.order());
    }
    return new RepairFeasibility.Blocked(
        new CycleExplanation(scheme).of(((Repair.NotFound) repair).cycle()));
  }
}
