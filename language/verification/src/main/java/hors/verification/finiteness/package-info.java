/** Decides whether the finite trees of a scheme hold any number of counted terminals. */
@org.jspecify.annotations.NullMarked
package hors.verification.finiteness;
