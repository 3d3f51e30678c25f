package hors.theory.continuation;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.Transition;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The states of an automaton once its transitions are split into single operations. */
final class ControlStates {
  /** A state of the automaton, or a point within a transition. Compared by identity. */
  static final class Control {
    /** Unique, and fit to be part of an identifier. */
    final String name;

    /** The state whose name this one's is made from. */
    private final String stem;

    private final Move move;

    private Control(String name, String stem, Move move) {
      this.name = name;
      this.stem = stem;
      this.move = move;
    }
  }

  /** What is done next. */
  sealed interface Move {}

  /** {@code goto} or {@code emit}. */
  record End(Ending ending) implements Move {}

  /** An operation that is not repeated, and where to go on. */
  record Then(Operation operation, Control next) implements Move {}

  private final Automaton automaton;
  private final FreshNames names = new FreshNames(Set.of());

  /** Transitions that end alike share the controls of their ends. */
  private final Map<Move, Control> controls = new HashMap<>();

  private final IdentityHashMap<Transition, Move> firstMoves = new IdentityHashMap<>();

  ControlStates(Automaton automaton) {
    this.automaton = automaton;
    automaton.transitions().forEach(transition -> state(transition.state()));
  }

  /** The letters and digits of a name, which may be of any characters. */
  static String plain(String name) {
    String plain = name.replaceAll("[^\\p{L}\\p{Nd}_]", "");
    return plain.isEmpty() ? "x" : plain;
  }

  Control state(String name) {
    return control(new End(new Ending.Goto(name)), name);
  }

  /** The move with a symbol on top, or null if there is no transition. */
  @Nullable Move moveOf(Control control, String symbol) {
    Move move = control.move;
    if (move instanceof End end && end.ending instanceof Ending.Goto jump) {
      Transition transition = automaton.transition(jump.state(), symbol);
      move = transition == null ? null : firstMoves.computeIfAbsent(transition, this::split);
    }
    // A repeat is taken apart only as far as some run gets.
    if (move instanceof Then then
        && then.operation instanceof Operation.Pop pop
        && pop.times() > 1) {
      Move rest = new Then(new Operation.Pop(pop.order(), pop.times() - 1), then.next);
      return new Then(new Operation.Pop(pop.order(), 1), control(rest, control.stem));
    }
    return move;
  }

  /** That of the transition which starts here; none for a point within a transition. */
  Origin originOf(Control control, String symbol) {
    Transition transition =
        control.move instanceof End end && end.ending instanceof Ending.Goto jump
            ? automaton.transition(jump.state(), symbol)
            : null;
    return transition == null ? Origin.NONE : transition.origin();
  }

  private Move split(Transition transition) {
    Move move = new End(transition.ending());
    for (int i = transition.operations().size() - 1; i >= 0; i--) {
      boolean jumps = move instanceof End end && end.ending instanceof Ending.Goto;
      Control next =
          jumps ? state(transition.ending().states().get(0)) : control(move, transition.state());
      move = new Then(transition.operations().get(i), next);
    }
    return move;
  }

  private Control control(Move move, String stem) {
    return controls.computeIfAbsent(move, key -> new Control(names.fresh(plain(stem)), stem, move));
  }
}
