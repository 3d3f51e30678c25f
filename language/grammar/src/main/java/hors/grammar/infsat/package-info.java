/** Reads the schemes of InfSat, the checker of language finiteness. */
@NullMarked
package hors.grammar.infsat;

import org.jspecify.annotations.NullMarked;
