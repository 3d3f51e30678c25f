/** The picture of a computation graph. */
@org.jspecify.annotations.NullMarked
package hors.pictures.graph;
