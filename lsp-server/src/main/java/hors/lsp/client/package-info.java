/** The client: its capabilities, its settings, and the messages sent to it. */
@org.jspecify.annotations.NullMarked
package hors.lsp.client;
