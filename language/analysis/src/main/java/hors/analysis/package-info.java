/** The fast pass: turns a text into an analysis, for every front end alike. */
@NullMarked
package hors.analysis;

import org.jspecify.annotations.NullMarked;
