/** Reads and prints the rules and declarations that all scheme dialects share. */
@org.jspecify.annotations.NullMarked
package hors.syntax.scheme;
