/** Runs an Xtext parser on one item of a file at a time, and again only on items that changed. */
@NullMarked
package hors.syntax.parser;

import org.jspecify.annotations.NullMarked;
