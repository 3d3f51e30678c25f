package hors.theory.specialisation;

/** What a closure calls once it has its arguments. */
sealed interface ClosureHead
    permits Callee, ClosureHead.Terminal, ClosureHead.Numeral, ClosureHead.Builtin {
  /** A label of the tree. */
  record Terminal(String name) implements ClosureHead {}

  /** A number, whose arguments are the branches of a {@code _case}. */
  record Numeral(int value) implements ClosureHead {}

  /** The heads that have no name in the text. */
  enum Builtin implements ClosureHead {
    /** Takes two parts and a continuation. */
    PAIR,
    /** Takes a function that is not known, and then its arguments. */
    APPLY
  }
}
