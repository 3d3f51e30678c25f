package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.type.Type;

/** Turns cells into types. A part that is still unknown becomes {@code o}. */
final class TypeResolver {
  /** The cells describe an infinite type. */
  static final class Cyclic extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** More arrows and pairs than a message has room for. */
  private static final int MOST_PARTS = 150;

  private final Unifier unifier;
  private final int entered;
  private final int finished;

  TypeResolver(Unifier unifier) {
    this.unifier = unifier;
    entered = unifier.freshMark();
    finished = unifier.freshMark();
  }

  /** As much of a type as a message shows, so that many errors about a huge one stay cheap. */
  static Type abbreviate(Unifier unifier, TypeCell cell) {
    return abbreviate(unifier, cell, new int[] {MOST_PARTS});
  }

  private static Type abbreviate(Unifier unifier, TypeCell cell, int[] room) {
    TypeCell root = unifier.find(cell);
    return root.hasParts() && room[0]-- > 0
        ? compound(
            root, abbreviate(unifier, root.left(), room), abbreviate(unifier, root.right(), room))
        : simple(root);
  }

  private static Type simple(TypeCell root) {
    return root.form == TypeCell.Form.NUMBERS ? Type.numbers(root.width) : Type.GROUND;
  }

  private static Type compound(TypeCell root, Type left, Type right) {
    return root.form == TypeCell.Form.ARROW ? Type.arrow(left, right) : Type.pair(left, right);
  }

  Type resolve(TypeCell cell) {
    TypeCell root = unifier.find(cell);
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
