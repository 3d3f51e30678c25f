/** From a scheme to a safe one with the same tree: sorting, padding, copying and pinning. */
@NullMarked
package hors.theory.rewrite;

import org.jspecify.annotations.NullMarked;
