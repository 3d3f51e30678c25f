/** Writes a scheme for another tool, and says what that changed or left out. */
@org.jspecify.annotations.NullMarked
package hors.convert.export;
