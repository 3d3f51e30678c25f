/** Reads and prints automata in the .pda format. */
@org.jspecify.annotations.NullMarked
package hors.syntax.pda;
