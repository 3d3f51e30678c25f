/** What to show when the pointer rests on a name or a term. */
@org.jspecify.annotations.NullMarked
package hors.ide.hover;
