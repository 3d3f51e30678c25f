/** A derivation from the start symbol, as a picture and as LaTeX. */
@org.jspecify.annotations.NullMarked
package hors.pictures.derivation;
