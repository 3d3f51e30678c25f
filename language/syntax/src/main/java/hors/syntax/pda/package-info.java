/** Reads and prints automata in the .pda format. */
@NullMarked
package hors.syntax.pda;

import org.jspecify.annotations.NullMarked;
