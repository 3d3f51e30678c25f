/** Simple types, with their order and homogeneity. */
@org.jspecify.annotations.NullMarked
package hors.theory.type;
