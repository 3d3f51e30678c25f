/** Type inference by unification, with the two places of every disagreement. */
@NullMarked
package hors.theory.inference;

import org.jspecify.annotations.NullMarked;
