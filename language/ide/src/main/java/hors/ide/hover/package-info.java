/** What to show when the pointer rests on a name or a term. */
@NullMarked
package hors.ide.hover;

import org.jspecify.annotations.NullMarked;
