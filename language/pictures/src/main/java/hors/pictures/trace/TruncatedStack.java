package hors.pictures.trace;

import hors.pictures.Label;
import hors.theory.automaton.HigherOrderStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * The top part of a stack that fits in a picture. The whole stack can be exponentially larger than
 * the run that made it.
 *
 * @param <S> the symbols
 * @param stack the stack that has this part on top
 * @param order 0 for one symbol
 * @param hidden how many elements lie below those that are kept
 * @param elements from the bottom
 */
record TruncatedStack<S>(
    HigherOrderStack<S> stack, int order, int hidden, List<TruncatedStack<S>> elements) {
  /** Of a stack of higher order, only the topmost stack of this order is shown. */
  static final int HIGHEST_ORDER = 12;

  /**
   * Keeps the top of each of the top {@code rows} 1-stacks.
   *
   * @param size how much of a 1-stack's {@code room} the top symbol of a stack takes
   */
  static <S> TruncatedStack<S> of(
      HigherOrderStack<S> stack,
      int order,
      int rows,
      int room,
      ToIntFunction<HigherOrderStack<S>> size) {
    return new Taker<>(rows, room, size).take(stack, Math.min(order, HIGHEST_ORDER));
  }

  /** The order and height of a symbol's link, as {@code 2,1}; empty if it has none. */
  static String link(HigherOrderStack<?> symbol) {
    return symbol.linkOrder() == 0 ? "" : symbol.linkOrder() + "," + symbol.linkHeight();
  }

  /** In brackets, with the top on the right. */
  String write(TraceNotation notation, Function<S, String> name) {
    if (order == 0) {
      return notation.linked(name.apply(stack.top()), link(stack));
    }
    StringJoiner out =
        new StringJoiner(order == 1 ? notation.text(", ") : notation.text(" "), "[", "]");
    if (hidden > 0) {
      out.add(notation.text(Label.omitted(hidden).text()));
    }
    elements.forEach(element -> out.add(element.write(notation, name)));
    return out.toString();
  }

  private static final class Taker<S> {
    private final int room;
    private final ToIntFunction<HigherOrderStack<S>> size;
    private int rowsLeft;

    Taker(int rows, int room, ToIntFunction<HigherOrderStack<S>> size) {
      this.room = room;
      this.size = size;
      rowsLeft = rows;
    }

    TruncatedStack<S> take(HigherOrderStack<S> stack, int order) {
      if (order == 0) {
        return new TruncatedStack<>(stack, 0, 0, List.of());
      }
      Deque<TruncatedStack<S>> kept = new ArrayDeque<>();
      int used = 0;
      for (var rest = stack; rest != null; rest = rest.pop(order, 1)) {
        used += order == 1 ? size.applyAsInt(rest) : 0;
        if (!kept.isEmpty() && (used > room || rowsLeft <= 0)) {
          break;
        }
        kept.push(take(rest, order - 1));
      }
      rowsLeft -= order == 1 ? 1 : 0;
      return new TruncatedStack<>(stack, order, stack.size(order) - kept.size(), List.copyOf(kept));
    }
  }
}
