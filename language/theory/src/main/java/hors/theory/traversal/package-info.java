/** The run of CPDA(G) on the unmerged graph: traversals, views and stack safety. */
@NullMarked
package hors.theory.traversal;

import org.jspecify.annotations.NullMarked;
