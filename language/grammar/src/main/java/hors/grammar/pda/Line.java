package hors.grammar.pda;

import hors.grammar.syntax.Region;
import hors.theory.automaton.Transition;
import java.util.List;

/** What one item of an automaton's file means. */
public sealed interface Line {
  /** Its states, symbols and terminal, in written order. A broken line has them too. */
  default List<Mention> mentions() {
    return List.of();
  }

  /** A word that starts with {@code %}. */
  record Mark(String keyword) implements Line {}

  /** {@code order 2.} */
  record Order(int value, Region place) implements Line {}

  /** {@code start state bottom.} */
  record Start(String state, String bottom, List<Mention> mentions) implements Line {}

  /**
   * A transition, whose origin is the whole item.
   *
   * @param head the place of its state and symbol
   * @param operations the place of each operation
   */
  record OfTransition(
      Transition transition, Region head, List<Region> operations, List<Mention> mentions)
      implements Line {}

  /**
   * Text with a syntax error.
   *
   * @param hasArrow whether it is surely meant as a transition
   */
  record Broken(boolean hasArrow, List<Mention> mentions) implements Line {}
}
