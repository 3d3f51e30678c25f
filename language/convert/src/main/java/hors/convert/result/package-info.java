/** The options, results and refusals of conversions, and the check of every result. */
@org.jspecify.annotations.NullMarked
package hors.convert.result;
