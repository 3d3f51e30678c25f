package hors.theory.scheme;

import hors.theory.type.Type;

/**
 * A type that is given, not inferred: a written declaration, or an arity from a property section.
 *
 * @param symbol a non-terminal or a terminal
 */
public record Declaration(Term symbol, Type type, Origin origin) {
  public String name() {
    return symbol instanceof Term.Terminal terminal
        ? terminal.name()
        : ((Term.Nonterminal) symbol).name();
  }
}
