package hors.theory.property;

import hors.theory.scheme.Origin;
import java.util.List;

/**
 * An alternating tree automaton. A state rejects a terminal for which it has no line.
 *
 * @param lines at most one for each state and terminal, with no move to a child that the terminal
 *     lacks in the scheme
 */
public record TreeAutomaton(String initialState, List<Line> lines, Acceptance acceptance)
    implements Property {
  public TreeAutomaton(String initialState, List<Line> lines) {
    this(initialState, lines, Acceptance.EVERY_PATH);
  }

  /** One transition: {@code state terminal -> formula}. */
  public record Line(String state, String terminal, TransitionFormula formula, Origin origin) {}
}
