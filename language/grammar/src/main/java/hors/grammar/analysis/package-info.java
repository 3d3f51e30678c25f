/** What reading a file yields, whatever its format. */
@NullMarked
package hors.grammar.analysis;

import org.jspecify.annotations.NullMarked;
