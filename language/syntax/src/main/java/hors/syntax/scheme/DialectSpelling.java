package hors.syntax.scheme;

import hors.syntax.parser.Identifiers;
import java.util.function.UnaryOperator;

/**
 * The keywords and signs in which dialects differ.
 *
 * @param names writes the name of a terminal or a parameter
 * @param nonterminals writes that of a non-terminal
 */
public record DialectSpelling(
    String arrow,
    String stop,
    String fun,
    UnaryOperator<String> names,
    UnaryOperator<String> nonterminals) {
  /** That of {@code .hrs} files. */
  public static final DialectSpelling HRS =
      new DialectSpelling("->", ".", "_fun", Identifiers::quoteIfNeeded, UnaryOperator.identity());
}
