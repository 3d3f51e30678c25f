/** The client: its capabilities, its settings, and the messages sent to it. */
@NullMarked
package hors.lsp.client;

import org.jspecify.annotations.NullMarked;
