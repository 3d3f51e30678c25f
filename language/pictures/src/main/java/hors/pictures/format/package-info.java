/** Writes a picture as SVG, DOT or TikZ, in which users' names stay text. */
@NullMarked
package hors.pictures.format;

import org.jspecify.annotations.NullMarked;
