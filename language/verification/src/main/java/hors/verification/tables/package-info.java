/** The second engine: evaluation in a finite model, with functions as tables. */
@org.jspecify.annotations.NullMarked
package hors.verification.tables;
