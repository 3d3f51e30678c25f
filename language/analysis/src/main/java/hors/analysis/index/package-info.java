/** Which symbol is named where in a file, for fixes and editor features. */
@NullMarked
package hors.analysis.index;

import org.jspecify.annotations.NullMarked;
