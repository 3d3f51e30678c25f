/** Properties of trees, as alternating automata that accept every infinite path. */
@org.jspecify.annotations.NullMarked
package hors.theory.property;
