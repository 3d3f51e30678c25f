package hors.verification.instance;

import hors.theory.scheme.Origin;
import org.jspecify.annotations.Nullable;

/** A subterm of a {@link FlatRule}: a head and its arguments. */
public final class Expression {
  /** What stands at the head. */
  public enum Head {
    /** The parameter at place {@link Expression#symbol}. */
    PARAMETER,
    /** The rule with the index {@link Expression#symbol}. */
    RULE,
    /** The terminal {@link Expression#symbol}, with all its children. */
    TERMINAL,
    /** The number {@link Expression#symbol}. */
    NUMERAL,
    /** The first argument is a number, which selects a {@link Expression#branch}. */
    CASE
  }

  public final Head head;
  public final int symbol;
  public final Expression[] arguments;

  /** Whether arguments are missing before this is a tree or a number. */
  public final boolean isFunction;

  /** Whether this is a number, or gives one when it has all its arguments. */
  public final boolean yieldsNumber;

  /** The place among the expressions of its rule. Arguments come before what they are given to. */
  public final int index;

  /** That of the terminal; none for the other heads. */
  public final Origin origin;

  /** The place among the expressions of all rules. */
  final int id;

  final int rule;

  /** How many numbers share each branch of a case. The first of all is its symbol. */
  int numbersPerBranch = 1;

  /** What a type says about an expression. */
  record Sort(boolean isFunction, boolean yieldsNumber) {}

  Expression(
      Head head,
      int symbol,
      Expression[] arguments,
      Sort sort,
      FlatRule rule,
      int id,
      Origin origin) {
    this.id = id;
    this.head = head;
    this.symbol = symbol;
    this.arguments = arguments;
    this.origin = origin;
    this.rule = rule.index;
    isFunction = sort.isFunction;
    yieldsNumber = sort.yieldsNumber;
    index = rule.expressions.size();
  }

  /** The branch of a case for a number, if it has one. */
  public @Nullable Expression branch(int number) {
    int place = (number - symbol) / numbersPerBranch;
    return number >= symbol && place < arguments.length - 1 ? arguments[place + 1] : null;
  }

  public boolean isLoneParameter() {
    return head == Head.PARAMETER && arguments.length == 0;
  }
}
