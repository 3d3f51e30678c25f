package hors.theory.automaton;

import java.util.List;

/** How a transition ends, after its operations. */
public sealed interface Ending {
  /** The next state, or one for each child of the node. */
  List<String> states();

  /** {@code goto state}. */
  record Goto(String state) implements Ending {
    @Override
    public List<String> states() {
      return List.of(state);
    }
  }

  /** {@code emit terminal states…}. */
  record Emit(String terminal, List<String> states) implements Ending {}
}
