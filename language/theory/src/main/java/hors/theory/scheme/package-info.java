/** Recursion schemes as they are written, and with their types. */
@org.jspecify.annotations.NullMarked
package hors.theory.scheme;
