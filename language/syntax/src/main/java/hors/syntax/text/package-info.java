/** Plain text: its formats and limits, places in it, and edits to it. */
@org.jspecify.annotations.NullMarked
package hors.syntax.text;
