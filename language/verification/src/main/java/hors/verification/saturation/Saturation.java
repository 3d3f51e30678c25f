package hors.verification.saturation;

import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.RejectionProof;
import hors.verification.work.IntList;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.Optional;
import java.util.function.IntSupplier;

/**
 * Looks for a finite proof that the start symbol is rejected. The type {@code s1 -> … -> sk -> q}
 * says that q rejects the rule's tree if the arguments have those types, and is true by itself.
 * Fewer contexts need more types each, and no one trade is best for all problems.
 */
public final class Saturation extends TypeSaturation<OrderedTypes> {
  /** Keeps all contexts apart, so each needs just one derivation for a state. */
  public static final Engine EXACT = engine(ContextPolicy.EXACT);

  private Saturation(Instance instance, ContextPolicy policy, WorkMeter meter) {
    super(instance, new OrderedTypes(instance, meter), policy, meter);
  }

  /** Joins more than {@code limit} contexts of a rule. Each must find all least derivations. */
  public static Engine merging(int limit) {
    return engine(new ContextPolicy(limit));
  }

  private static Engine engine(ContextPolicy policy) {
    return (instance, meter) -> new Saturation(instance, policy, meter).refute();
  }

  private Optional<RejectionProof> refute() {
    return saturate()
        ? Optional.of(new TypingProof(environment, types, typing, meter))
        : Optional.empty();
  }

  @Override
  protected boolean derive(RuleContext context, IntSupplier knownAtoms) {
    IntList found =
        new RuleTypeDerivation(context, instance, types, typing, policy.isExact(), meter)
            .ruleTypes(policy.isExact() ? knownAtoms.getAsInt() : InternedArrays.EMPTY);
    boolean hasGrown = false;
    for (int i = 0; i < found.size(); i++) {
      hasGrown |= environment.addUnlessImplied(context.rule.index, found.get(i), types);
    }
    return hasGrown;
  }

  @Override
  protected boolean isAnswered(RuleContext context) {
    return context.rule.index == 0
        && types.arrays.contains(
            context.values[context.rule.body().index], NegatedAutomaton.INITIAL_STATE);
  }
}
