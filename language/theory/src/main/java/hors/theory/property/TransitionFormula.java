package hors.theory.property;

import java.util.List;

/** Says which children of a node must be accepted in which states. */
public sealed interface TransitionFormula {
  TransitionFormula TRUE = new And(List.of());
  TransitionFormula FALSE = new Or(List.of());

  /**
   * The child must be accepted in the state.
   *
   * @param child counted from 1
   */
  record Move(int child, String state) implements TransitionFormula {}

  /** All parts must hold. */
  record And(List<TransitionFormula> parts) implements TransitionFormula {}

  /** One part must hold. */
  record Or(List<TransitionFormula> parts) implements TransitionFormula {}
}
