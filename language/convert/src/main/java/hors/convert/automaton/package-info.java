/** Conversions between schemes and automata. */
@NullMarked
package hors.convert.automaton;

import org.jspecify.annotations.NullMarked;
