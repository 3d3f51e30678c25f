/** Conversions between schemes and automata. */
@org.jspecify.annotations.NullMarked
package hors.convert.automaton;
