/** The model that every picture shares: labelled boxes and lines, already laid out. */
@org.jspecify.annotations.NullMarked
package hors.pictures;
