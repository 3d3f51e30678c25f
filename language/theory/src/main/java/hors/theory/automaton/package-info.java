/** Higher-order pushdown automata, with and without collapse, and their runs. */
@org.jspecify.annotations.NullMarked
package hors.theory.automaton;
