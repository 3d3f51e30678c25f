/** The pictures that an editor shows, each computed from its parameters alone. */
@NullMarked
package hors.ide.view;

import org.jspecify.annotations.NullMarked;
