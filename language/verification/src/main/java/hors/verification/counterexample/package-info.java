/** Finds a rejected prefix of the tree, and checks it against the tree and the automaton. */
@org.jspecify.annotations.NullMarked
package hors.verification.counterexample;
