/** Plain text: places in it, edits to it, and its limits. */
@NullMarked
package hors.grammar.text;

import org.jspecify.annotations.NullMarked;
