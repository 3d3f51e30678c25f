/** The language server's protocol classes, which hand each message to a plain service. */
@NullMarked
package hors.lsp;

import org.jspecify.annotations.NullMarked;
