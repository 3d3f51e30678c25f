package hors.theory.automaton;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A deterministic pushdown automaton of some order that generates a tree. */
public final class Automaton {
  private record Head(String state, @Nullable String symbol) {}

  private final boolean collapsible;
  private final int order;
  private final String start;
  private final String bottom;
  private final List<Transition> transitions;
  private final Map<Head, Transition> byHead = new HashMap<>();

  /** Of two transitions for one state and symbol, the first counts. */
  public Automaton(
      boolean collapsible, int order, String start, String bottom, List<Transition> transitions) {
    this.collapsible = collapsible;
    this.order = order;
    this.start = start;
    this.bottom = bottom;
    this.transitions = List.copyOf(transitions);
    for (Transition transition : transitions) {
      byHead.putIfAbsent(new Head(transition.state(), transition.symbol()), transition);
    }
  }

  /** Whether this is a CPDA, which may use links and {@code collapse}. */
  public boolean isCollapsible() {
    return collapsible;
  }

  public int order() {
    return order;
  }

  /** The first state. */
  public String start() {
    return start;
  }

  /** The one symbol of the first stack. */
  public String bottom() {
    return bottom;
  }

  public List<Transition> transitions() {
    return transitions;
  }

  /** The transition that applies in a state with a symbol on top, or null. */
  public @Nullable Transition transition(String state, String symbol) {
    Transition own = byHead.get(new Head(state, symbol));
    return own != null ? own : byHead.get(new Head(state, null));
  }
}
