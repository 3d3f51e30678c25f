package hors.grammar.scheme;

import hors.grammar.syntax.Names;
import java.util.function.UnaryOperator;

/**
 * The signs in which dialects differ.
 *
 * @param names writes the name of a terminal or a parameter
 */
public record Spelling(String arrow, String stop, String fun, UnaryOperator<String> names) {
  /** That of {@code .hrs} files. */
  public static final Spelling HRS = new Spelling("->", ".", "_fun", Names::quoteIfNeeded);
}
