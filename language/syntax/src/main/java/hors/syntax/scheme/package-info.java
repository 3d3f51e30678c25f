/** Reads and prints the rules and declarations that all scheme dialects share. */
@NullMarked
package hors.syntax.scheme;

import org.jspecify.annotations.NullMarked;
