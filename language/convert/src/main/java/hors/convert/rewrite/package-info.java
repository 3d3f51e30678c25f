/** Conversions that edit the user's own text. */
@NullMarked
package hors.convert.rewrite;

import org.jspecify.annotations.NullMarked;
