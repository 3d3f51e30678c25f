/** From an automaton to a scheme, in which continuations stand for the stack. */
@org.jspecify.annotations.NullMarked
package hors.theory.continuation;
