package hors.verification.saturation;

import hors.verification.instance.Instance;
import hors.verification.work.WorkMeter;
import java.util.function.IntSupplier;

/**
 * Derives types for the rules until a question is answered or nothing new follows. A subclass says
 * what follows, and what answers its question.
 *
 * <p>A rule is typed in contexts, which give its parameters the types of arguments that can reach
 * them, only to keep the search away from types that no call could use.
 *
 * @param <T> the system of types
 */
public abstract class TypeSaturation<T extends IntersectionTypes> {
  /** How many contexts the first round may make, beyond one for each rule. */
  private static final long FIRST_ROUND = 500;

  protected final Instance instance;
  protected final T types;
  protected final ContextPolicy policy;
  protected final WorkMeter meter;
  protected final TypeEnvironment environment;
  protected final BodyTyping typing;

  protected TypeSaturation(Instance instance, T types, ContextPolicy policy, WorkMeter meter) {
    this(instance, types, new BodyTyping(instance, types, meter), policy, meter);
  }

  protected TypeSaturation(
      Instance instance, T types, BodyTyping typing, ContextPolicy policy, WorkMeter meter) {
    this.instance = instance;
    this.types = types;
    this.policy = policy;
    this.meter = meter;
    environment = new TypeEnvironment(instance.rules().size(), types, meter);
    this.typing = typing;
  }

  /**
   * Adds the types of a rule that has been typed in a context, and tells whether one is new.
   *
   * @param knownAtoms gives the set of the atoms that its types give it there already
   */
  protected abstract boolean derive(RuleContext context, IntSupplier knownAtoms);

  /** Is asked after each rule that has got a new type. */
  protected abstract boolean isAnswered(RuleContext context);

  /**
   * Tells whether the question was answered on the way.
   *
   * <p>New types change the arguments of calls, and the contexts for the old arguments then breed
   * more that nothing needs. So the contexts are found afresh now and then, and only the types are
   * kept. Each round may be longer than the last by half, which bounds what is lost.
   */
  protected final boolean saturate() {
    for (long limit = FIRST_ROUND + instance.rules().size(); ; limit += limit / 2) {
      SaturationRound round = new SaturationRound(this);
      SaturationRound.End end = round.run(limit);
      meter.retain(-round.retainedBytes());
      if (end != SaturationRound.End.TOO_MANY_CONTEXTS) {
        return end == SaturationRound.End.ANSWERED;
      }
    }
  }
}
