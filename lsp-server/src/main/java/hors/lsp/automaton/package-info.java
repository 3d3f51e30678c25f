/** What an automaton's names, lines and faults mean to an editor. */
@NullMarked
package hors.lsp.automaton;

import org.jspecify.annotations.NullMarked;
