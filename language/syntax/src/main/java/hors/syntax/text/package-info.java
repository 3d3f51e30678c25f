/** Plain text: its formats and limits, places in it, and edits to it. */
@NullMarked
package hors.syntax.text;

import org.jspecify.annotations.NullMarked;
