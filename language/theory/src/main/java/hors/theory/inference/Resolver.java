package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.type.Type;

/** Reads the types off the cells as they stand now. What is still unknown is {@code o}. */
final class Resolver {
  /** The cells describe an infinite type. */
  static final class Cyclic extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** More arrows and pairs than a message has room for. */
  private static final int SKETCH = 150;

  private final Unifier unifier;
  private final int entered;
  private final int finished;

  Resolver(Unifier unifier) {
    this.unifier = unifier;
    entered = unifier.freshMark();
    finished = unifier.freshMark();
  }

  /** As much of a type as a message shows, so that many errors about a huge one stay cheap. */
  static Type sketch(Unifier unifier, Cell cell) {
    return sketch(unifier, cell, new int[] {SKETCH});
  }

  private static Type sketch(Unifier unifier, Cell cell, int[] room) {
    Cell root = unifier.find(cell);
    return root.hasParts() && room[0]-- > 0
        ? compound(root, sketch(unifier, root.left(), room), sketch(unifier, root.right(), room))
        : simple(root);
  }

  private static Type simple(Cell root) {
    return root.form == Cell.Form.NUMBERS ? Type.numbers(root.width) : Type.GROUND;
  }

  private static Type compound(Cell root, Type left, Type right) {
    return root.form == Cell.Form.ARROW ? Type.arrow(left, right) : Type.pair(left, right);
  }

  Type resolve(Cell cell) {
    Cell root = unifier.find(cell);
    if (!root.hasParts()) {
      return simple(root);
    }
    if (root.mark == entered) {
      throw new Cyclic();
    }
    if (root.mark != finished) {
      root.mark = entered;
      root.resolved = compound(root, resolve(root.left()), resolve(root.right()));
      root.mark = finished;
    }
    return requireNonNull(root.resolved);
  }
}
