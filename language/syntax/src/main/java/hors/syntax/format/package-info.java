/** Formats schemes and automata, changing only white space. */
@org.jspecify.annotations.NullMarked
package hors.syntax.format;
