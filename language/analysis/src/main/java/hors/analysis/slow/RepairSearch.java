package hors.analysis.slow;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.theory.rewrite.Repair;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.Optional;

/** Finds out whether a valid scheme that is not safe can be made safe, without rewriting it. */
public enum RepairSearch implements SlowAnalysis<RepairFeasibility> {
  INSTANCE;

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

  private static RepairFeasibility search(SchemeAnalysis scheme) {
    if (scheme.safety().incrementallyBound()) {
      return new RepairFeasibility.Possible(scheme.typed().order());
    }
    Repair repair = Repair.of(scheme.typed(), Repair.Goal.ANY_ORDER);
    return repair instanceof Repair.NotFound blocked
        ? new RepairFeasibility.Blocked(new CycleExplanation(scheme).of(blocked.cycle()))
        : new RepairFeasibility.Possible(((Repair.Found) repair).order());
  }
}
