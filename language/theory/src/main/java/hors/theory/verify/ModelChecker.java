package hors.theory.verify;

import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import hors.theory.verify.counterexample.CounterexampleSearch;
import hors.theory.verify.instance.Instance;
import hors.theory.verify.work.WorkMeter;
import hors.theory.verify.work.WorkStopped;
import java.time.Duration;

/**
 * Decides whether an automaton accepts the tree of a valid scheme. The same input gives the same
 * counterexample on every run.
 *
 * <p>Interrupting the calling thread stops all the work, and the call then throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class ModelChecker {
  private ModelChecker() {}

  /** Takes more cores for a problem that is not solved at once. */
  public static Decision decide(TypedScheme scheme, TreeAutomaton property, Duration timeout) {
    Allowance allowance = new Allowance(timeout, false, () -> {});
    return DeepStack.call(() -> decide(scheme, property, allowance));
  }

  /**
   * Takes one core and a part of the heap, so that other work stays quick.
   *
   * @param pause is called many times a second, and may wait while there is more urgent work
   */
  public static Decision decideInBackground(
      TypedScheme scheme, TreeAutomaton property, Duration timeout, Runnable pause) {
    Allowance allowance = new Allowance(timeout, true, pause);
    return DeepStack.call(() -> decide(scheme, property, allowance));
  }

  private static Decision decide(TypedScheme scheme, TreeAutomaton property, Allowance allowance) {
    Cancellation.check();
    try {
      Instance instance = new Instance(scheme, property, new WorkMeter(allowance));
      if (!instance.mayReject()) {
        return new Decision.Satisfied();
      }
      EngineRace race = new EngineRace(instance, allowance);
      return race.run(new CounterexampleSearch(scheme, instance, allowance));
    } catch (WorkStopped e) {
      return allowance.isOutOfTime() ? Decision.Undecided.TIME : Decision.Undecided.MEMORY;
    } catch (OutOfMemoryError e) {
      return Decision.Undecided.MEMORY;
    }
  }
}
