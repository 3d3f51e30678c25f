/** Value trees: unfolding them, and comparing their prefixes. */
@NullMarked
package hors.theory.tree;

import org.jspecify.annotations.NullMarked;
