/** The picture of a computation graph. */
@NullMarked
package hors.pictures.graph;

import org.jspecify.annotations.NullMarked;
