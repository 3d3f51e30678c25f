/** The top of a value tree, as text and as a picture. */
@org.jspecify.annotations.NullMarked
package hors.pictures.tree;
