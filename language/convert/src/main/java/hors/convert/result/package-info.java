/** The options, results and refusals of conversions, and the check of every result. */
@NullMarked
package hors.convert.result;

import org.jspecify.annotations.NullMarked;
