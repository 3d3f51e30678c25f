/** The values with which every layer reports what is wrong with a file. */
@org.jspecify.annotations.NullMarked
package hors.syntax.diagnostic;
