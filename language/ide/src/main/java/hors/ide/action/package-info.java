/** The conversions, quick fixes and refactorings to offer at a place. */
@NullMarked
package hors.ide.action;

import org.jspecify.annotations.NullMarked;
