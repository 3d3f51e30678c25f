/** The top of a value tree, as text and as a picture. */
@NullMarked
package hors.pictures.tree;

import org.jspecify.annotations.NullMarked;
