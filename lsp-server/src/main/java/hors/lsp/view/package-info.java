/** The requests behind an editor's pictures, which hold all their state in their parameters. */
@NullMarked
package hors.lsp.view;

import org.jspecify.annotations.NullMarked;
