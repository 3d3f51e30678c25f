package hors.theory.rewrite;

import hors.theory.inference.Inference;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.specialisation.Specialisation;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Makes schemes with the tree of a written one that may be easier to make safe. The steps share one
 * budget, which is linear in the written scheme, and give nothing once it is spent.
 */
final class RepairCandidates {
  private static final long LEAST_WORK = 500_000;
  private static final long WORK_PER_SYMBOL = 30;

  private final Set<String> names;
  private final Budget budget;

  RepairCandidates(TypedScheme written) {
    names = written.scheme().names();
    budget = new Budget(Math.max(LEAST_WORK, WORK_PER_SYMBOL * written.scheme().size()));
  }

  Optional<LeastLevels> levels(TypedScheme scheme) {
    return within(() -> Optional.of(new LeastLevels(scheme, RepairPlanner.live(scheme), budget)));
  }

  /** The scheme without these closures, and otherwise as it is. */
  Optional<TypedScheme> without(TypedScheme scheme, UnsafeClosures closures) {
    return specialised(scheme, Specialisation.Scope.only(closures.slots()));
  }

  /**
   * The same, where the rules that are copied anyway are copied for their numbers too. That makes
   * more copies, but takes the {@code _case} out of each.
   */
  Optional<TypedScheme> withoutAndByNumber(TypedScheme scheme, UnsafeClosures closures) {
    BiPredicate<Rule, Integer> slots = closures.slots();
    Map<String, BitSet> numbers = new HashMap<>();
    for (Rule rule : RepairPlanner.live(scheme)) {
      List<Type> arguments = scheme.typeOf(rule).arguments();
      if (IntStream.range(0, arguments.size()).anyMatch(i -> slots.test(rule, i))) {
        IntStream.range(0, arguments.size())
            .filter(i -> arguments.get(i) instanceof Type.Numbers && !slots.test(rule, i))
            .forEach(i -> numbers.computeIfAbsent(rule.name(), name -> new BitSet()).set(i));
      }
    }
    BiPredicate<Rule, Integer> isNumber =
        (rule, i) -> numbers.getOrDefault(rule.name(), new BitSet()).get(i);
    return numbers.isEmpty()
        ? Optional.empty()
        : specialised(scheme, Specialisation.Scope.only(slots.or(isNumber)));
  }

  Optional<TypedScheme> everything(TypedScheme scheme) {
    return specialised(scheme, Specialisation.Scope.EVERYTHING);
  }

  private Optional<TypedScheme> specialised(TypedScheme scheme, Specialisation.Scope scope) {
    return within(() -> Optional.of(Specialisation.of(scheme, scope, names, budget)))
        .map(Inference::ofWellTyped);
  }

  /** The scheme in which these closures capture no number. */
  Optional<TypedScheme> split(TypedScheme scheme, UnsafeClosures closures) {
    return within(() -> CaseSplitting.of(scheme, closures, names, budget))
        .map(Inference::ofWellTyped);
  }

  /** The scheme with functions for the numbers and pairs of these types. */
  Optional<TypedScheme> encoded(TypedScheme scheme, Set<Type> types) {
    return within(() -> Optional.of(DataEncoding.of(scheme, types, names, budget)))
        .map(Inference::ofWellTyped);
  }

  private static <T> Optional<T> within(Supplier<Optional<T>> step) {
    try {
      return step.get();
    } catch (Budget.Exceeded e) {
      return Optional.empty();
    }
  }
}
