package hors.theory.property;

import java.util.List;

/**
 * A formula of CTL*, about every path from the root. Every path is infinite: a leaf repeats for
 * ever, and so does a place where no node appears.
 */
public sealed interface Formula extends Property {
  /** The direct subformulas, in written order. */
  default List<Formula> operands() {
    return List.of();
  }

  /** The node has this terminal. */
  record Terminal(String name) implements Formula {}

  /** The atoms that name no terminal. */
  enum Constant implements Formula {
    TRUE,
    FALSE,
    /** The node has no children. */
    LEAF,
    /** No node ever appears here. */
    BOTTOM
  }

  /** A prefix operator with its operand. */
  record Unary(Prefix operator, Formula operand) implements Formula {
    @Override
    public List<Formula> operands() {
      return List.of(operand);
    }
  }

  /** An infix operator with its operands. */
  record Binary(Infix operator, Formula left, Formula right) implements Formula {
    @Override
    public List<Formula> operands() {
      return List.of(left, right);
    }
  }

  /** {@code ! X F G E A}. */
  enum Prefix {
    NOT,
    NEXT,
    EVENTUALLY,
    ALWAYS,
    SOME_PATH,
    EVERY_PATH
  }

  /** {@code U W R & | -> <->}. */
  enum Infix {
    UNTIL,
    WEAK_UNTIL,
    RELEASE,
    AND,
    OR,
    IMPLIES,
    IFF
  }
}
