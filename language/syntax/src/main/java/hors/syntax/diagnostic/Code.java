package hors.syntax.diagnostic;

import hors.syntax.text.HyphenatedId;

/** The kinds of diagnostic. Their ids are part of the contract with users. */
public enum Code implements HyphenatedId {
  NOT_INCREMENTALLY_BOUND,
  NOT_HOMOGENEOUS,
  DEAD_RULE,
  SYNTAX,
  UNDEFINED_NONTERMINAL,
  DUPLICATE_RULE,
  DUPLICATE_PARAMETER,
  TYPE_MISMATCH,
  INFINITE_TYPE,
  ORDER_EXCEEDED,
  NOT_COLLAPSIBLE,
  DUPLICATE_TRANSITION,
  ARITY_MISMATCH,
  UNDEFINED_STATE,
  UNREACHABLE_STATE,
  ENCODING,
  LIMIT;

  /** Whether this is one of the two ways in which a valid scheme falls short of safety. */
  public boolean isViolation() {
    return this == NOT_INCREMENTALLY_BOUND || this == NOT_HOMOGENEOUS;
  }
}
