/** The one door from text to an analysis, for the server, the command line and the plugin alike. */
@NullMarked
package hors.grammar;

import org.jspecify.annotations.NullMarked;
