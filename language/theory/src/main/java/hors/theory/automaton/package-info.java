/** Higher-order pushdown automata, with and without collapse, and their runs. */
@NullMarked
package hors.theory.automaton;

import org.jspecify.annotations.NullMarked;
