package hors.theory.automaton;

import org.jspecify.annotations.Nullable;

/** What a transition does to the stack. */
public sealed interface Operation {
  /** The least order of an automaton that can do this. */
  int order();

  /** The stack after this operation, or null where it is undefined. */
  @Nullable HigherOrderStack<String> applyTo(HigherOrderStack<String> stack);

  /** {@code push1 symbol link linkOrder}; a link order of 0 means no link. */
  record PushSymbol(String symbol, int linkOrder) implements Operation {
    @Override
    public int order() {
      return Math.max(1, linkOrder);
    }

    @Override
    public HigherOrderStack<String> applyTo(HigherOrderStack<String> stack) {
      return stack.push(symbol, linkOrder);
    }
  }

  /** {@code push2} and higher: copies the top stack of the next lower order. */
  record Copy(int order) implements Operation {
    @Override
    public HigherOrderStack<String> applyTo(HigherOrderStack<String> stack) {
      return stack.copy(order);
    }
  }

  /** {@code pop1^3} has order 1 and is done 3 times. */
  record Pop(int order, int times) implements Operation {
    @Override
    public @Nullable HigherOrderStack<String> applyTo(HigherOrderStack<String> stack) {
      return stack.pop(order, times);
    }
  }

  /** {@code collapse}: follows the link of the top symbol. */
  record Collapse() implements Operation {
    @Override
    public int order() {
      return 1;
    }

    @Override
    public @Nullable HigherOrderStack<String> applyTo(HigherOrderStack<String> stack) {
      return stack.collapse();
    }
  }
}
