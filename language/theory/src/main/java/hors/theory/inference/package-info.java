/** Type inference by unification, with the two places of every disagreement. */
@org.jspecify.annotations.NullMarked
package hors.theory.inference;
