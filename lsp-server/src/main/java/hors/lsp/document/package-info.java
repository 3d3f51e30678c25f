/** Open documents, their snapshots, and the threads that check and read them. */
@org.jspecify.annotations.NullMarked
package hors.lsp.document;
