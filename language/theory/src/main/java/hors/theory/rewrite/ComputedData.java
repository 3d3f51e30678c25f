package hors.theory.rewrite;

import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Numbers and pairs that a call has to compute. TRecS cannot run those: a {@code _case} or a {@code
 * _dcons} must find its data written out. Padding makes them, since it turns {@code n} into {@code
 * n Dummy}.
 */
final class ComputedData {
  private ComputedData() {}

  /** Holds of the repairs that TRecS can run, and of all if it cannot run the written scheme. */
  static Predicate<Repair.Found> isNotAddedTo(TypedScheme written) {
    boolean atRisk = isAtRisk(written);
    return repair ->
        !atRisk || !repair.methods().contains(Repair.Method.PADDING) || !occursIn(repair.reread());
  }

  /** Whether a live rule gives a number or a pair. */
  static boolean occursIn(TypedScheme scheme) {
    return RepairPlanner.live(scheme).stream().map(scheme::typeOf).anyMatch(ComputedData::isData);
  }

  /** Whether TRecS can run the scheme, and it has data that padding could turn into calls. */
  static boolean isAtRisk(TypedScheme scheme) {
    List<Term> terms = new ArrayList<>();
    scheme.rules().forEach(rule -> rule.body().forEachSubterm(terms::add));
    return terms.stream().anyMatch(term -> term instanceof Term.Case || term instanceof Term.Dcons)
        && terms.stream().noneMatch(term -> term instanceof Term.Fun fun && !fun.isPartialCase())
        && scheme.scheme().declarations().stream()
            .allMatch(given -> given.symbol() instanceof Term.Terminal)
        && !occursIn(scheme);
  }

  /** The types of the numbers and pairs that these levels raise. */
  static Set<Type> raisedTypes(LeastLevels levels) {
    return levels.constraints.positions.stream()
        .filter(position -> isData(position.type) && levels.isRaised(position))
        .map(position -> position.type.target())
        .collect(Collectors.toSet());
  }

  static boolean isData(Type type) {
    return !type.target().isGround();
  }
}
