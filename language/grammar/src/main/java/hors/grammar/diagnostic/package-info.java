/** What is wrong with a file, and how much it matters. */
@NullMarked
package hors.grammar.diagnostic;

import org.jspecify.annotations.NullMarked;
