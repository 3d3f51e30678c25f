package hors.verification.temporal;

import hors.theory.property.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A formula with negation only at its atoms and at {@code E}. Equal ones are the same object. */
final class PathFormula {
  /** What stands at the top. With no parts, {@code AND} is true and {@code OR} false. */
  enum Kind {
    ATOM,
    NOT_ATOM,
    AND,
    OR,
    NEXT,
    UNTIL,
    RELEASE,
    SOME_PATH,
    NO_PATH
  }

  final int id;
  final Kind kind;
  final List<PathFormula> parts;

  /** Only for the two kinds of atom. */
  final Formula atom;

  /** Whether the node alone decides it, whichever path goes on from there. */
  final boolean isStateFormula;

  /** Its negation in the words of the user, if it stands for a part of what they wrote. */
  @Nullable Formula writtenNegation;

  private final Map<Formula, Boolean> onConstantPaths = new HashMap<>();

  PathFormula(int id, Kind kind, List<PathFormula> parts, Formula atom) {
    this.id = id;
    this.kind = kind;
    this.parts = parts;
    this.atom = atom;
    isStateFormula =
        switch (kind) {
          case NEXT, UNTIL, RELEASE -> false;
          case AND, OR -> parts.stream().allMatch(part -> part.isStateFormula);
          default -> true;
        };
  }

  PathFormula left() {
    return parts.get(0);
  }

  PathFormula right() {
    return parts.get(parts.size() - 1);
  }

  boolean isConstant(boolean value) {
    return parts.isEmpty() && kind == (value ? Kind.AND : Kind.OR);
  }

  /**
   * Its truth at a place that repeats for ever.
   *
   * @param place a terminal for a leaf that has it, {@code LEAF} for another leaf, or {@code
   *     BOTTOM}
   */
  boolean holdsForEverAt(Formula place) {
    Boolean holds = onConstantPaths.get(place);
    if (holds == null) {
      boolean atomHolds =
          atom.equals(place) || (atom == Formula.Constant.LEAF && place != Formula.Constant.BOTTOM);
      holds =
          switch (kind) {
            case ATOM -> atomHolds;
            case NOT_ATOM -> !atomHolds;
            case AND -> parts.stream().allMatch(part -> part.holdsForEverAt(place));
            case OR -> parts.stream().anyMatch(part -> part.holdsForEverAt(place));
            case NEXT, UNTIL, RELEASE, SOME_PATH -> right().holdsForEverAt(place);
            case NO_PATH -> !right().holdsForEverAt(place);
          };
      onConstantPaths.put(place, holds);
    }
    return holds;
  }
}
