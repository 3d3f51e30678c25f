package hors.grammar.scheme;

import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;

/** What one item of a scheme's file means. */
public sealed interface Entry {
  /** A rule. If it has a syntax error, its body is a {@link Term.Broken}. */
  record OfRule(Rule rule) implements Entry {}

  /** A written type declaration; its origin is that of the type. */
  record OfDeclaration(Declaration declaration) implements Entry {}

  /**
   * A line of a property section, which names a terminal.
   *
   * @param arity what the line says of the terminal's arity, or -1 if it says nothing
   */
  record OfProperty(Term.Terminal terminal, int arity) implements Entry {}

  /** The start or end of a section. */
  record Mark(String keyword) implements Entry {}

  /**
   * Text that could not be read.
   *
   * @param mayBeRule whether it stands where it could be meant as a rule
   */
  record Unreadable(boolean mayBeRule) implements Entry {}
}
