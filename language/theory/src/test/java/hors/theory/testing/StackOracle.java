package hors.theory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.automaton.HigherOrderStack;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import hors.theory.traversal.Occurrence;
import hors.theory.traversal.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Stacks and their safety as the paper defines them, to check the product's shortcuts. */
public final class StackOracle {
  private StackOracle() {}

  /** The elements of the topmost stack of an order, from the bottom, each on top of its stack. */
  public static <S> List<HigherOrderStack<S>> elements(HigherOrderStack<S> stack, int order) {
    Deque<HigherOrderStack<S>> elements = new ArrayDeque<>();
    for (var rest = stack; rest != null; rest = rest.pop(order, 1)) {
      elements.push(rest);
    }
    return List.copyOf(elements);
  }

  /** Checks the first steps along all branches, and counts the stacks that are not safe. */
  public static int assertSafetyAsDefined(TypedScheme scheme, int count) {
    List<Step> steps = new ArrayList<>(List.of(Step.first(ComputationGraph.of(scheme))));
    int unsafe = 0;
    for (int i = 0; i < Math.min(count, steps.size()); i++) {
      Step step = steps.get(i);
      assertThat(step.isStackSafe())
          .as(() -> scheme.rules().toString())
          .isEqualTo(isSafe(step.stack(), 0));
      unsafe += step.isStackSafe() ? 0 : 1;
      // The definition takes time that grows steeply with the stack.
      if (step.stack().size(1) < 40) {
        steps.addAll(step.successors());
      }
    }
    return unsafe;
  }

  /** The paper's definition of an l-safe stack, to the letter. */
  public static boolean isSafe(HigherOrderStack<Occurrence> stack, int l) {
    int level = l;
    for (var prefix = stack; prefix != null; prefix = prefix.pop(1, 1)) {
      GraphNode node = prefix.top().node();
      if (node.isLambda() && node.order() > level) {
        if (prefix.linkHeight() != 1 || !isSafe(prefix.collapse(), level)) {
          return false;
        }
        level = node.order();
      }
    }
    return true;
  }
}
