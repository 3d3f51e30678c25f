package hors.verification.saturation;

import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.instance.RejectionProof;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.Optional;

/**
 * Derives types for the rules until the start symbol is rejected or nothing new follows. The type
 * {@code s1 -> … -> sk -> q} says that q rejects the rule's tree if the arguments have those types.
 *
 * <p>Every type is true by itself. A rule is typed in contexts, which give its parameters the types
 * of arguments that can reach them, only to keep the search away from types that no call could use.
 * Fewer contexts need more types each, and no one trade is best for all problems.
 */
public final class Saturation implements Engine {
  /** Keeps all contexts apart, so each needs just one derivation for a state. */
  public static final Saturation EXACT = new Saturation(true, Integer.MAX_VALUE);

  /** How many contexts the first round may make, beyond one for each rule. */
  private static final long FIRST_ROUND = 500;

  final boolean isExact;
  private final int mergeLimit;

  private Saturation(boolean isExact, int mergeLimit) {
    this.isExact = isExact;
    this.mergeLimit = mergeLimit;
  }

  /**
   * Drops a context that another includes, and joins more than {@code limit} contexts of a rule.
   * Each context must then find all least derivations.
   */
  public static Saturation merging(int limit) {
    return new Saturation(false, limit);
  }

  /**
   * New types change the arguments of calls, and the contexts for the old arguments then breed more
   * that nothing needs. So the contexts are found afresh now and then, and only the types are kept.
   * Each round may be longer than the last by half, which bounds what is lost.
   */
  @Override
  public Optional<RejectionProof> refute(Instance instance, WorkMeter meter) {
    int atoms = Math.max(instance.automaton().stateCount(), instance.widestCase());
    IntersectionTypes types = new IntersectionTypes(atoms, meter);
    TypeEnvironment environment = new TypeEnvironment(instance.rules().size(), types, meter);
    BodyTyping typing = new BodyTyping(instance, types, meter);
    for (long limit = FIRST_ROUND + instance.rules().size(); ; limit += limit / 2) {
      SaturationRound round = new SaturationRound(this, instance, environment, typing, meter);
      SaturationRound.End end = round.run(limit);
      if (end == SaturationRound.End.REJECTED) {
        return Optional.of(new TypingProof(environment, types, typing, meter));
      } else if (end == SaturationRound.End.SATURATED) {
        return Optional.empty();
      }
      meter.retain(-round.retainedBytes());
    }
  }

  ArgumentTuples newTuples(InternedArrays arrays, WorkMeter meter) {
    return isExact ? new DistinctTuples(meter) : new MaximalTuples(arrays, mergeLimit, meter);
  }
}
