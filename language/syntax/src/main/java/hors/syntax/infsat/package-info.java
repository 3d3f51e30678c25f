/** Reads the schemes of InfSat, the checker of language finiteness. */
@org.jspecify.annotations.NullMarked
package hors.syntax.infsat;
