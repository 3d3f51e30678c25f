package hors.theory.rewrite;

import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Numbers and pairs that a call has to compute. TRecS cannot run those: a {@code _case} or a {@code
 * _dcons} must find its data written out. Padding makes them, since it turns {@code n} into {@code
 * n Dummy}.
 */
final class ComputedData {
  private ComputedData() {}

  /** Whether a live rule gives a number or a pair. */
  static boolean occursIn(TypedScheme scheme) {
    return RepairPlanner.live(scheme).stream().map(scheme::typeOf).anyMatch(ComputedData::isData);
  }

  /** Whether the scheme has data, and none of what TRecS cannot read or run. */
  static boolean isAtRisk(TypedScheme scheme) {
    Set<Class<?>> forms = new HashSet<>();
    scheme.rules().forEach(rule -> rule.body().forEachSubterm(term -> forms.add(term.getClass())));
    return (forms.contains(Term.Case.class) || forms.contains(Term.Dcons.class))
        && !forms.contains(Term.Fun.class)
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
