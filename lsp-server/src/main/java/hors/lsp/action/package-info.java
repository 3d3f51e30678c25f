/** Code actions, code lenses and commands: the conversions, and the small fixes. */
@NullMarked
package hors.lsp.action;

import org.jspecify.annotations.NullMarked;
