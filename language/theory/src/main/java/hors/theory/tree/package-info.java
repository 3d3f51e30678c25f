/** Value trees: unfolding them, and comparing their prefixes. */
@org.jspecify.annotations.NullMarked
package hors.theory.tree;
