/** The {@code hors} command: one class for each subcommand. */
@org.jspecify.annotations.NullMarked
package hors.cli;
