/** The Xtext grammars, their lexers, and their set-up for any Xtext host. */
@NullMarked
package hors.grammar.xtext;

import org.jspecify.annotations.NullMarked;
