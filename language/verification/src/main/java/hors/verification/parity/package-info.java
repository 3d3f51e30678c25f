/** Decides parity automata, by a game on intersection types. */
@org.jspecify.annotations.NullMarked
package hors.verification.parity;
