/** The files of the workspace, open or not: the overview, and the search for a rule. */
@org.jspecify.annotations.NullMarked
package hors.lsp.workspace;
