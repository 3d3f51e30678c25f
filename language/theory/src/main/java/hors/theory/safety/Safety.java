package hors.theory.safety;

import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The violations of safety in a scheme. Rules with unreliable types are not checked.
 *
 * @param inhomogeneous the rules whose type is not homogeneous
 * @param incrementallyBound whether every live rule keeps the operand rule
 */
public record Safety(
    List<Rule> inhomogeneous,
    List<UnsafeOperand> unsafeOperands,
    List<Rule> dead,
    boolean incrementallyBound) {

  public static Safety of(TypedScheme scheme) {
    return of(scheme, rule -> false);
  }

  /**
   * The safety of the next version of the scheme, which skips the rules known to be in order.
   *
   * @param unchanged holds only for rules that are in both versions, with the same types
   */
  public Safety update(TypedScheme scheme, Predicate<Rule> unchanged) {
    Set<Rule> unsafe = Collections.newSetFromMap(new IdentityHashMap<>());
    unsafeOperands.forEach(operand -> unsafe.add(operand.rule()));
    return of(scheme, rule -> unchanged.test(rule) && !unsafe.contains(rule));
  }

  private static Safety of(TypedScheme scheme, Predicate<Rule> keepsOperandRule) {
    List<Rule> inhomogeneous = new ArrayList<>();
    List<UnsafeOperand> unsafeOperands = new ArrayList<>();
    List<Rule> dead = new ArrayList<>();
    boolean incrementallyBound = true;
    for (int i = 0; i < scheme.rules().size(); i++) {
      Cancellation.check();
      Rule rule = scheme.rules().get(i);
      boolean live = scheme.calls().isLive(i);
      if (!live) {
        dead.add(rule);
      }
      if (scheme.typing().isReliable(i)) {
        // A name has one type, that of its first rule.
        if (!scheme.typing().ofRule(i).isHomogeneous()
            && (!scheme.calls().hasDuplicates() || scheme.calls().indexOf(rule.name()) == i)) {
          inhomogeneous.add(rule);
        }
        if (!keepsOperandRule.test(rule)
            && unsafeOperands.addAll(OperandRule.violations(scheme, rule))
            && live) {
          incrementallyBound = false;
        }
      }
    }
    return new Safety(inhomogeneous, unsafeOperands, dead, incrementallyBound);
  }

  public boolean homogeneous() {
    return inhomogeneous.isEmpty();
  }

  /** Unlike incremental binding, this asks the operand rule of dead rules too. */
  public boolean safe() {
    return homogeneous() && unsafeOperands.isEmpty();
  }
}
