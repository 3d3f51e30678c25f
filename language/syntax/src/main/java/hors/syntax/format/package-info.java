/** Formats schemes and automata, changing only white space. */
@NullMarked
package hors.syntax.format;

import org.jspecify.annotations.NullMarked;
