/** Open documents, their snapshots, and the threads that check and read them. */
@NullMarked
package hors.lsp.document;

import org.jspecify.annotations.NullMarked;
