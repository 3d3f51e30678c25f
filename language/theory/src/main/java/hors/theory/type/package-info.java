/** Simple types, with their order and homogeneity. */
@NullMarked
package hors.theory.type;

import org.jspecify.annotations.NullMarked;
