/** Puts the answers of the editor features into the protocol's terms. */
@org.jspecify.annotations.NullMarked
package hors.lsp.translation;
