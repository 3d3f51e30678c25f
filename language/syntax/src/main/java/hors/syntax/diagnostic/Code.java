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
  INVALID_ALLOW,
  ENCODING,
  LIMIT,
  INVALID_PROPERTY,
  PROPERTY_VIOLATED,
  UNUSED_TRANSITION,
  LOOKALIKE_NAME,
  SUSPICIOUS_NAME,
  NONPORTABLE_CONSTANT,
  IGNORED_STATE,
  MISSING_BRANCH,
  UNKNOWN_TERMINAL,
  VACUOUS_PROPERTY,
  OUTDATED_CONVERSION;

  /** Whether users may drop such diagnostics. Those that make a file invalid always stay. */
  public boolean canBeAllowed() {
    return switch (this) {
      case NOT_INCREMENTALLY_BOUND, NOT_HOMOGENEOUS, DEAD_RULE -> true;
      case UNDEFINED_STATE, UNREACHABLE_STATE, UNUSED_TRANSITION -> true;
      case INVALID_PROPERTY, IGNORED_STATE, MISSING_BRANCH, UNKNOWN_TERMINAL -> true;
      case VACUOUS_PROPERTY -> true;
      case OUTDATED_CONVERSION -> true;
      case PROPERTY_VIOLATED -> false;
      case LOOKALIKE_NAME, SUSPICIOUS_NAME, NONPORTABLE_CONSTANT -> true;
      case SYNTAX, ENCODING, LIMIT, INVALID_ALLOW -> false;
      case UNDEFINED_NONTERMINAL, DUPLICATE_RULE, DUPLICATE_PARAMETER -> false;
      case TYPE_MISMATCH, INFINITE_TYPE -> false;
      case ORDER_EXCEEDED, NOT_COLLAPSIBLE, DUPLICATE_TRANSITION, ARITY_MISMATCH -> false;
    };
  }

  /** Whether this is one of the two ways in which a valid scheme falls short of safety. */
  public boolean isViolation() {
    return this == NOT_INCREMENTALLY_BOUND || this == NOT_HOMOGENEOUS;
  }
}
