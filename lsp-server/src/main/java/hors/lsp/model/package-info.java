/** What editor features need to know of a file, the same for schemes and automata. */
@NullMarked
package hors.lsp.model;

import org.jspecify.annotations.NullMarked;
