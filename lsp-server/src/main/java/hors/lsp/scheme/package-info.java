/** What a scheme's names, terms and faults mean to an editor. */
@NullMarked
package hors.lsp.scheme;

import org.jspecify.annotations.NullMarked;
