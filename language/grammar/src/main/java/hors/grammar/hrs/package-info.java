/** The .hrs dialect, from its Xtext model to entries. */
@NullMarked
package hors.grammar.hrs;

import org.jspecify.annotations.NullMarked;
