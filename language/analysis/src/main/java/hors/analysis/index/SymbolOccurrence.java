package hors.analysis.index;

import hors.syntax.text.Span;

/** One place at which a symbol is named. */
public record SymbolOccurrence(Symbol symbol, Span span, Role role) {
  /** What the place does for the symbol. */
  public enum Role {
    /** The head of a rule or a transition, a binder, or a push. */
    DEFINITION,
    /** It gives the symbol's type or arity. */
    DECLARATION,
    USE
  }
}
