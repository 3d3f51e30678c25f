/** Homogeneity, the operand rule, and the verdict that they give. */
@NullMarked
package hors.theory.safety;

import org.jspecify.annotations.NullMarked;
