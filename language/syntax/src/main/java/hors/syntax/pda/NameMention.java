package hors.syntax.pda;

import hors.syntax.parser.ItemRegion;

/**
 * One place at which a state, a symbol or a terminal is named. The three kinds do not share names.
 *
 * @param name without quotes
 * @param defines whether this is a state at the head of a transition, a symbol that is put on the
 *     stack, or a terminal
 */
public record NameMention(Kind kind, String name, boolean defines, ItemRegion place) {
  /** What a name can stand for. */
  public enum Kind {
    STATE,
    SYMBOL,
    TERMINAL
  }
}
