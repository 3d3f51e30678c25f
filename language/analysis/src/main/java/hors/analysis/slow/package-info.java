/** Analyses that are too slow to run at every keystroke. */
@NullMarked
package hors.analysis.slow;

import org.jspecify.annotations.NullMarked;
