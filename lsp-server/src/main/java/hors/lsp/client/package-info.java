/** The editor at the other end: what it can do, its settings, and what it is told. */
@NullMarked
package hors.lsp.client;

import org.jspecify.annotations.NullMarked;
