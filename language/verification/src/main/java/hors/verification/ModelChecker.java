package hors.verification;

import hors.theory.property.Formula;
import hors.theory.property.Property;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import hors.verification.counterexample.Counterexample;
import hors.verification.counterexample.CounterexampleSearch;
import hors.verification.instance.FlatScheme;
import hors.verification.instance.Instance;
import hors.verification.temporal.FormulaAutomaton;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.util.Map;
import java.util.Optional;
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
    return DeepStack.call(() -> decide(property, limit, true));
  }

  /** Whether a terminal of the scheme is proved to label no node of the tree. */
  public boolean neverAppears(String terminal, TimeAndMemoryLimit limit) {
    Formula absent = new Formula.Unary(Formula.Prefix.NOT, new Formula.Terminal(terminal));
    Formula never = new Formula.Unary(Formula.Prefix.ALWAYS, absent);
    return scheme.terminals().containsKey(terminal)
        && DeepStack.call(() -> decide(never, limit, false)) instanceof Decision.Satisfied;
  }

  private Decision decide(
      Property property, TimeAndMemoryLimit limit, boolean wantsCounterexample) {
    Cancellation.check();
    try {
      WorkMeter meter = new WorkMeter(limit);
      FormulaAutomaton translated =
          property instanceof Formula formula
              ? FormulaAutomaton.of(formula, scheme, meter)
              : new FormulaAutomaton((TreeAutomaton) property, Map.of());
      Instance instance = new Instance(flattened(meter), translated.automaton(), meter);
      if (instance.needsFiniteProof() && !instance.mayReject()) {
        return new Decision.Satisfied();
      }
      Engines engines =
          new Engines(
              instance, () -> new CounterexampleSearch(instance, translated.searches(), limit));
      EngineRace race = new EngineRace(engines.entries(meter), meter.retainedBytes(), limit);
      Optional<RaceEntry.Answer> answer = race.run();
      if (!(answer.orElse(null) instanceof RaceEntry.Rejected rejected)) {
        return answer.isPresent() ? new Decision.Satisfied() : race.shortage();
      }
      limit.leaveTimeForCounterexample();
      return new Decision.Violated(
          wantsCounterexample ? rejected.counterexample().get() : Counterexample.notFound(),
          translated.meanings());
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
