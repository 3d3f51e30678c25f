/** Automata that keep the current subterm in their state, and push only calls. */
@NullMarked
package hors.theory.compact;

import org.jspecify.annotations.NullMarked;
