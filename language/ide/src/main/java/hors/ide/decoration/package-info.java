/** What an editor draws on the text: diagnostics, colours and type hints. */
@org.jspecify.annotations.NullMarked
package hors.ide.decoration;
