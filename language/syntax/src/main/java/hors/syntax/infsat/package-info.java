/** Reads the schemes of InfSat, the checker of language finiteness. */
@NullMarked
package hors.syntax.infsat;

import org.jspecify.annotations.NullMarked;
