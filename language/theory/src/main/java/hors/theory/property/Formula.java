package hors.theory.property;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * A formula of CTL*, about every path from the root. Every path is infinite: a leaf repeats for
 * ever, and so does a place where no node appears.
 */
public sealed interface Formula extends Property {
  /** The direct subformulas, in written order. */
  default List<Formula> operands() {
    return List.of();
  }

  /** This formula and all those inside it, in written order. */
  default Stream<Formula> subformulas() {
    List<Formula> all = new ArrayList<>();
    Deque<Formula> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      all.add(open.pop());
      List<Formula> operands = all.get(all.size() - 1).operands();
      for (int i = operands.size() - 1; i >= 0; i--) {
        open.push(operands.get(i));
      }
    }
    return all.stream();
  }

  /** The terminals that it names, each once. */
  default List<String> terminals() {
    return subformulas()
        .filter(Terminal.class::isInstance)
        .map(atom -> ((Terminal) atom).name)
        .distinct()
        .toList();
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
