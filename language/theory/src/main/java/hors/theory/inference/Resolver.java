package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.type.Type;

/** Reads the types off the cells as they stand now. What is still unknown is {@code o}. */
final class Resolver {
  /** The cells describe an infinite type. */
  static final class Cyclic extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Unifier unifier;
  private final int entered;
  private final int finished;

  Resolver(Unifier unifier) {
    this.unifier = unifier;
    entered = unifier.freshMark();
    finished = unifier.freshMark();
  }

  Type resolve(Cell cell) {
    Cell root = unifier.find(cell);
    if (!root.hasParts()) {
      return root.form == Cell.Form.NUMBERS ? Type.numbers(root.width) : Type.GROUND;
    }
    if (root.mark == entered) {
      throw new Cyclic();
    }
    if (root.mark != finished) {
      root.mark = entered;
      Type left = resolve(root.left());
      Type right = resolve(root.right());
      root.resolved =
          root.form == Cell.Form.ARROW ? Type.arrow(left, right) : Type.pair(left, right);
      root.mark = finished;
    }
    return requireNonNull(root.resolved);
  }
}
