/** Notation from papers and other languages that is not read, and its spelling here. */
@org.jspecify.annotations.NullMarked
package hors.syntax.pasted;
