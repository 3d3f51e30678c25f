/** A proof about a parity automaton, and its checker, which knows nothing of how it was found. */
@org.jspecify.annotations.NullMarked
package hors.verification.strategy;
