package hors.verification;

import hors.theory.property.Property;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import hors.verification.instance.FlatScheme;
import hors.verification.instance.Instance;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides properties of the tree of one valid scheme. The same input gives the same counterexample
 * on every run.
 *
 * <p>Interrupting the calling thread stops all the work, and the call then throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class ModelChecker {
  private final TypedScheme scheme;
  private volatile @Nullable FlatScheme flattened;

  public ModelChecker(TypedScheme scheme) {
    this.scheme = scheme;
  }

  public Decision decide(Property property, TimeAndMemoryLimit limit) {
    return DeepStack.call(() -> race((TreeAutomaton) property, limit));
  }

  private Decision race(TreeAutomaton property, TimeAndMemoryLimit limit) {
    Cancellation.check();
    try {
      WorkMeter meter = new WorkMeter(limit);
      Instance instance = new Instance(flattened(meter), property, meter);
      List<RaceEntry> engines = Engines.of(instance, property.acceptance(), limit);
      return instance.mayReject()
          ? new EngineRace(engines, meter.retainedBytes(), limit).run()
          : new Decision.Satisfied();
    } catch (WorkStopped e) {
      return limit.isOutOfTime() ? Decision.Undecided.TIME : Decision.Undecided.MEMORY;
    } catch (OutOfMemoryError e) {
      return Decision.Undecided.MEMORY;
    }
  }

  private FlatScheme flattened(WorkMeter meter) {
    FlatScheme known = flattened;
    if (known == null) {
      known = new FlatScheme(scheme, meter);
      flattened = known;
    }
    return known;
  }
}
