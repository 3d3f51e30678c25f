/** Translates formulas of CTL* to parity automata. */
@org.jspecify.annotations.NullMarked
package hors.verification.temporal;
