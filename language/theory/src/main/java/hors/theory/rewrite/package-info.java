/** From a scheme to a safe one with the same tree: sorting, padding, copying and pinning. */
@org.jspecify.annotations.NullMarked
package hors.theory.rewrite;
