/** Files as bytes: the one way in which the command line, the plugin and the API read and write. */
@NullMarked
package hors.grammar.file;

import org.jspecify.annotations.NullMarked;
