package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Origin;
import hors.theory.type.Type;
import org.jspecify.annotations.Nullable;

/** A type under construction: a node of the union-find graph. */
final class TypeCell {
  enum Form {
    UNKNOWN,
    GROUND,
    ARROW,
    NUMBERS,
    PAIR
  }

  final Form form;
  private final @Nullable TypeCell left;
  private final @Nullable TypeCell right;

  @Nullable TypeCell parent;

  /** For numbers: how many are needed so far. */
  int width;

  /** Numbers: the width was declared. An unknown: it is the rest of a terminal's type. */
  boolean restricted;

  /** The place that gave this cell its form or bound it, and the index of that rule or -1. */
  Origin reason = Origin.NONE;

  int reasonRule = -1;

  /** Lets a walk over the graph tell which cells it has visited. */
  int mark;

  @Nullable Type resolved;

  TypeCell(Form form, @Nullable TypeCell left, @Nullable TypeCell right) {
    this.form = form;
    this.left = left;
    this.right = right;
  }

  static TypeCell unknown() {
    return new TypeCell(Form.UNKNOWN, null, null);
  }

  boolean hasParts() {
    return left != null;
  }

  TypeCell left() {
    return requireNonNull(left);
  }

  TypeCell right() {
    return requireNonNull(right);
  }
}
