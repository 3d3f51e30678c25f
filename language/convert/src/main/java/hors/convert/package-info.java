/** The list of conversions, which every front end reads. */
@NullMarked
package hors.convert;

import org.jspecify.annotations.NullMarked;
