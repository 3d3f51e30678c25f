/** The run of CPDA(G) on the unmerged graph: traversals, views and stack safety. */
@org.jspecify.annotations.NullMarked
package hors.theory.traversal;
