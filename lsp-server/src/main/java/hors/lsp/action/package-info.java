/** The requests for code actions, code lenses and commands. */
@NullMarked
package hors.lsp.action;

import org.jspecify.annotations.NullMarked;
