package hors.syntax.diagnostic;

import java.util.Locale;

/** The kinds of diagnostic. Their ids are part of the contract with users. */
public enum Code {
  NOT_INCREMENTALLY_BOUND("An operand has a higher order than a parameter inside it."),
  NOT_HOMOGENEOUS("The arguments of a non-terminal's type do not come in falling order."),
  DEAD_RULE("The start symbol never reaches a rule."),
  SYNTAX("The text does not follow the grammar."),
  UNDEFINED_NONTERMINAL("A non-terminal has no rule."),
  DUPLICATE_RULE("A non-terminal has more than one rule."),
  DUPLICATE_PARAMETER("Two parameters of one rule have the same name."),
  TYPE_MISMATCH("Two places disagree about a type."),
  INFINITE_TYPE("A type would have to contain itself."),
  ORDER_EXCEEDED("An operation or a link has a higher order than its automaton."),
  NOT_COLLAPSIBLE("A PDA uses a link or collapse."),
  DUPLICATE_TRANSITION("A state and a symbol have more than one transition."),
  ARITY_MISMATCH("An automaton emits a terminal with two different numbers of children."),
  UNDEFINED_STATE("A state has no transitions."),
  UNREACHABLE_STATE("The start of an automaton never leads to a state."),
  ENCODING("Bytes outside a comment are not UTF-8."),
  LIMIT("The file is too large or too deeply nested.");

  private final String description;

  Code(String description) {
    this.description = description;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** One sentence on what the code means. */
  public String description() {
    return description;
  }

  /** Whether this is one of the two ways in which a valid scheme falls short of safety. */
  public boolean isViolation() {
    return this == NOT_INCREMENTALLY_BOUND || this == NOT_HOMOGENEOUS;
  }
}
