package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Origin;
import hors.theory.type.Type;
import org.jspecify.annotations.Nullable;

/** A type under construction: a node of the union-find graph. */
final class Cell {
  enum Form {
    UNKNOWN,
    GROUND,
    ARROW,
    NUMBERS,
    PAIR
  }

  final Form form;
  private final @Nullable Cell left;
  private final @Nullable Cell right;

  @Nullable Cell parent;

  /** For numbers: how many are needed so far. */
  int width;

  /** Numbers: the width was declared. An unknown: it is the rest of a terminal's type. */
  boolean restricted;

  /** The place that gave this cell its form or bound it, and the index of that rule or -1. */
  Origin reason = Origin.NONE;

  int reasonRule = -1;

  /** Scratch for walks over the graph. */
  int mark;

  @Nullable Type resolved;

  Cell(Form form, @Nullable Cell left, @Nullable Cell right) {
    this.form = form;
    this.left = left;
    this.right = right;
  }

  static Cell unknown() {
    return new Cell(Form.UNKNOWN, null, null);
  }

  boolean hasParts() {
    return left != null;
  }

  Cell left() {
    return requireNonNull(left);
  }

  Cell right() {
    return requireNonNull(right);
  }
}
