/** From an automaton to a scheme, in which continuations stand for the stack. */
@NullMarked
package hors.theory.continuation;

import org.jspecify.annotations.NullMarked;
