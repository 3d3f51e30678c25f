/** Formats schemes and automata, changing only white space. */
@NullMarked
package hors.grammar.format;

import org.jspecify.annotations.NullMarked;
