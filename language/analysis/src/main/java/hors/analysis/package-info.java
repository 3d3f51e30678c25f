/** The fast pass: turns a text into an analysis, for every front end alike. */
@org.jspecify.annotations.NullMarked
package hors.analysis;
