/** Writes a picture as SVG, DOT or TikZ, in which users' names stay text. */
@org.jspecify.annotations.NullMarked
package hors.pictures.format;
