/** What is kept of each file of a workspace, and the search for a rule in all of them. */
@org.jspecify.annotations.NullMarked
package hors.ide.workspace;
