/** Puts the answers of the editor features into the protocol's terms. */
@NullMarked
package hors.lsp.translation;

import org.jspecify.annotations.NullMarked;
