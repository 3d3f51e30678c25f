/** Which symbol is named where in a file, for fixes and editor features. */
@org.jspecify.annotations.NullMarked
package hors.analysis.index;
