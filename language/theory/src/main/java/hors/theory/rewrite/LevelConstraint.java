package hors.theory.rewrite;

import hors.theory.scheme.Term;
import org.jspecify.annotations.Nullable;

/**
 * Requires one position to have at least the level of another.
 *
 * @param operand the operand that is passed at {@code lower} and holds a variable of position
 *     {@code higher}, perhaps after η-expansion; none if {@code lower} is an argument of {@code
 *     higher}, which must then be strictly higher
 * @param use the variable in the operand, if it is written there
 */
public record LevelConstraint(
    TypePosition higher, TypePosition lower, @Nullable Term operand, Term.@Nullable Parameter use) {
  boolean isStrict() {
    return operand == null;
  }

  /** Whether the scheme breaks it as written, so that a variable has to be raised. */
  boolean raisesAVariable() {
    return use != null && higher.type.order() < lower.type.order();
  }

  /** Whether the variable is passed itself, and not inside a larger operand. */
  boolean passesAVariable() {
    return operand != null && (use == null || operand instanceof Term.Parameter);
  }
}
