/** The {@code hors} command: one class for each subcommand. */
@NullMarked
package hors.cli;

import org.jspecify.annotations.NullMarked;
