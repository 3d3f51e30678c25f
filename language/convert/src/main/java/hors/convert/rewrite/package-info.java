/** Conversions that edit the user's own text. */
@org.jspecify.annotations.NullMarked
package hors.convert.rewrite;
