/** Runs an Xtext parser on one item of a file at a time, and again only on items that changed. */
@org.jspecify.annotations.NullMarked
package hors.syntax.parser;
