/** Copies a rule for the closures that reach it, so that those closures disappear. */
@org.jspecify.annotations.NullMarked
package hors.theory.specialisation;
