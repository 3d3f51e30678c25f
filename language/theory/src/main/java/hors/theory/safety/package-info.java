/** Homogeneity, the operand rule, and the verdict that they give. */
@org.jspecify.annotations.NullMarked
package hors.theory.safety;
