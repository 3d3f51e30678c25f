/** The requests for code actions, code lenses and commands. */
@org.jspecify.annotations.NullMarked
package hors.lsp.action;
