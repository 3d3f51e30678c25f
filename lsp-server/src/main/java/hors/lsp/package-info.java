/** The language server's protocol classes, which hand each message to a plain service. */
@org.jspecify.annotations.NullMarked
package hors.lsp;
