/** The model checker: decides whether a tree automaton accepts the tree of a scheme. */
@org.jspecify.annotations.NullMarked
package hors.verification;
