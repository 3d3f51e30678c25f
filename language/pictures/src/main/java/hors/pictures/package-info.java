/** The model that every picture shares: labelled boxes and lines, already laid out. */
@NullMarked
package hors.pictures;

import org.jspecify.annotations.NullMarked;
