/** From the items of a scheme, in any dialect, to its types, facts and diagnostics. */
@NullMarked
package hors.grammar.scheme;

import org.jspecify.annotations.NullMarked;
