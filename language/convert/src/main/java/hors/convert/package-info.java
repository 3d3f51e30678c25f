/** The list of conversions, which every front end reads. */
@org.jspecify.annotations.NullMarked
package hors.convert;
