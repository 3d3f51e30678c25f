package hors.theory.safety;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;

/**
 * An operand that contains a variable of lower order than its own.
 *
 * @param context the application, pair or {@code _dcons} that has it as an operand
 * @param use the first use of such a variable in it
 */
public record UnsafeOperand(Rule rule, Term operand, Term context, Term.Parameter use) {}
