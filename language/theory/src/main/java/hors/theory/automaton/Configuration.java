package hors.theory.automaton;

import hors.theory.support.Cancellation;
import hors.theory.tree.Tree;
import java.util.List;
import java.util.Optional;

/**
 * A state and a stack of an automaton. It can be stepped, and it is also the tree that the run
 * yields from here on.
 */
public record Configuration(Automaton automaton, String state, HigherOrderStack<String> stack)
    implements Tree {

  /** The first configuration, which is the automaton's tree. */
  public static Configuration initial(Automaton automaton) {
    return new Configuration(automaton, automaton.start(), HigherOrderStack.of(automaton.bottom()));
  }

  /** The transition that applies here. */
  public Optional<Transition> transition() {
    return Optional.ofNullable(automaton.transition(state, stack.top()));
  }

  /** Whether there is no transition, or one of its operations is undefined. */
  public boolean isStuck() {
    return transition().map(transition -> transition.applyTo(stack)).isEmpty();
  }

  /** What the transition leads to: one for a {@code goto}, and one for each child of a node. */
  public List<Configuration> successors() {
    Transition transition = automaton.transition(state, stack.top());
    HigherOrderStack<String> after = transition == null ? null : transition.applyTo(stack);
    return transition == null || after == null ? List.of() : successors(transition, after);
  }

  private List<Configuration> successors(Transition transition, HigherOrderStack<String> after) {
    return transition.ending().states().stream()
        .map(next -> new Configuration(automaton, next, after))
        .toList();
  }

  /** A step is one operation on the stack, or a {@code goto} that comes with none. */
  @Override
  public Outcome unfold(long budget) {
    String current = state;
    HigherOrderStack<String> now = stack;
    for (long steps = 0; steps <= budget; ) {
      Cancellation.check();
      Transition transition = automaton.transition(current, now.top());
      now = transition == null ? null : transition.applyTo(now);
      if (transition == null || now == null) {
        return Missing.BOTTOM;
      }
      if (transition.ending() instanceof Ending.Emit emit) {
        List<Tree> children = List.copyOf(successors(transition, now));
        return new Node(emit.terminal(), children, transition.origin());
      }
      current = ((Ending.Goto) transition.ending()).state();
      steps += cost(transition);
    }
    return Missing.OUT_OF_STEPS;
  }

  private static long cost(Transition transition) {
    long cost = 0;
    for (Operation operation : transition.operations()) {
      cost += operation instanceof Operation.Pop pop ? pop.times() : 1;
    }
    return Math.max(cost, 1);
  }
}
