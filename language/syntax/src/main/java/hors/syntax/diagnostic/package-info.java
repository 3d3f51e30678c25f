/** The values with which every layer reports what is wrong with a file. */
@NullMarked
package hors.syntax.diagnostic;

import org.jspecify.annotations.NullMarked;
