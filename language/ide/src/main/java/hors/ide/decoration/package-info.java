/** What an editor draws on the text: diagnostics, colours and type hints. */
@NullMarked
package hors.ide.decoration;

import org.jspecify.annotations.NullMarked;
