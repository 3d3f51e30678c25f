/** Automata as text: reading, checking and printing {@code .pda} files. */
@NullMarked
package hors.grammar.pda;

import org.jspecify.annotations.NullMarked;
