package hors.syntax.pda;

import hors.syntax.parser.ItemRegion;
import hors.syntax.scheme.SchemeItem;
import hors.theory.automaton.Transition;
import java.util.List;

/** One item of an automaton's file: a setting, a transition or a section mark. */
public sealed interface AutomatonItem {
  /** Its states, symbols and terminal, in written order. A broken line has them too. */
  default List<NameMention> mentions() {
    return List.of();
  }

  /** A word that starts with {@code %}. */
  record Mark(String keyword) implements AutomatonItem {}

  /** A mark or a line of the property sections after the automaton. */
  record OfProperty(SchemeItem item) implements AutomatonItem, SchemeItem.Embedded {}

  /** {@code order 2.} */
  record Order(int value, ItemRegion place) implements AutomatonItem {}

  /** {@code start state bottom.} */
  record Start(String state, String bottom, List<NameMention> mentions) implements AutomatonItem {}

  /**
   * A transition, whose origin is the whole item.
   *
   * @param head the place of its state and symbol
   * @param operations the place of each operation
   */
  record OfTransition(
      Transition transition,
      ItemRegion head,
      List<ItemRegion> operations,
      List<NameMention> mentions)
      implements AutomatonItem {}

  /**
   * Text with a syntax error.
   *
   * @param hasArrow whether it is surely meant as a transition
   */
  record Broken(boolean hasArrow, List<NameMention> mentions) implements AutomatonItem {}
}
