/** Analyses that are too slow to run at every keystroke. */
@org.jspecify.annotations.NullMarked
package hors.analysis.slow;
