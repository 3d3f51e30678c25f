/** Runs an Xtext parser on one item of a file at a time, and again only on items that changed. */
@NullMarked
package hors.grammar.syntax;

import org.jspecify.annotations.NullMarked;
