package hors.theory.verify.instance;

import hors.theory.scheme.Origin;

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
    /** The first argument is a number, which selects one of the others. */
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

  /** The states in which the result may be asked for. The flow analysis fills this in. */
  int demand;

  /** The slot of a parameter or a rule at the head, once the flow analysis has been here. */
  int headSlot = -1;

  /** The slot that this is an argument for, once the flow analysis has been here. */
  int targetSlot = -1;

  final int rule;

  /** What a type says about an expression. */
  record Sort(boolean isFunction, boolean yieldsNumber) {}

  Expression(
      Head head, int symbol, Expression[] arguments, Sort sort, FlatRule rule, Origin origin) {
    this.head = head;
    this.symbol = symbol;
    this.arguments = arguments;
    this.origin = origin;
    this.rule = rule.index;
    isFunction = sort.isFunction;
    yieldsNumber = sort.yieldsNumber;
    index = rule.expressions.size();
  }

  /** False if no run of the automaton ever looks at this expression. */
  public boolean isNeeded() {
    return demand != 0;
  }

  /** Equal for two expressions just if the same states may be asked of them. */
  public int demand() {
    return demand;
  }

  public int headSlot() {
    return headSlot;
  }

  public int targetSlot() {
    return targetSlot;
  }

  public boolean isLoneParameter() {
    return head == Head.PARAMETER && arguments.length == 0;
  }
}
