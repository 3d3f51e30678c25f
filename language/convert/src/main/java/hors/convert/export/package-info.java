/** Writes a scheme for another tool, and says what that changed or left out. */
@NullMarked
package hors.convert.export;

import org.jspecify.annotations.NullMarked;
