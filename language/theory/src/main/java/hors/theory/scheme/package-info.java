/** Recursion schemes as they are written, and with their types. */
@NullMarked
package hors.theory.scheme;

import org.jspecify.annotations.NullMarked;
