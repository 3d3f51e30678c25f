package hors.theory.automaton;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable stack of stacks with links. No stack in it is empty. It is kept as its top symbol
 * and, for each order, what a pop of that order leaves, so no operation copies any contents.
 *
 * @param <S> the symbols
 */
public final class HigherOrderStack<S> {
  /**
   * What lies below the top of the topmost stack of one order. Levels are listed by rising order,
   * and an order whose stack has one element has none.
   *
   * @param rest of which only the topmost stack of this order counts
   * @param count the number of elements of that stack
   */
  private record Level<S>(
      int order, HigherOrderStack<S> rest, int count, @Nullable Level<S> next) {}

  private final S top;
  private final int linkOrder;
  private final @Nullable Level<S> link;
  private final @Nullable Level<S> levels;

  private HigherOrderStack(
      S top, int linkOrder, @Nullable Level<S> link, @Nullable Level<S> levels) {
    this.top = top;
    this.linkOrder = linkOrder;
    this.link = link;
    this.levels = levels;
  }

  /** The stack that holds one symbol. It serves for any order. */
  public static <S> HigherOrderStack<S> of(S bottom) {
    return new HigherOrderStack<>(bottom, 0, null, null);
  }

  public S top() {
    return top;
  }

  /** The order of the top symbol's link, or 0 if it has none. */
  public int linkOrder() {
    return linkOrder;
  }

  /** How many pops of the link's order a collapse makes; 0 if the link leads nowhere. */
  public int linkHeight() {
    return link == null ? 0 : size(linkOrder) - link.count;
  }

  /** The number of elements in the topmost stack of an order. */
  public int size(int order) {
    Level<S> level = find(levels, order);
    return level == null ? 1 : level.count + 1;
  }

  /** {@code push1}, with a link to what a pop of {@code linkOrder} gives, or none for 0. */
  public HigherOrderStack<S> push(S symbol, int linkOrder) {
    Level<S> pushed = new Level<>(1, this, size(1), above(levels, 1));
    return new HigherOrderStack<>(symbol, linkOrder, find(pushed, linkOrder), pushed);
  }

  /** {@code push2} and higher. */
  public HigherOrderStack<S> copy(int order) {
    Level<S> pushed = new Level<>(order, this, size(order), above(levels, order));
    return new HigherOrderStack<>(top, linkOrder, link, join(levels, order - 1, pushed));
  }

  /** Pops {@code times} elements of the topmost stack of an order; null if none would be left. */
  public @Nullable HigherOrderStack<S> pop(int order, int times) {
    if (times >= size(order)) {
      return null;
    }
    HigherOrderStack<S> rest = this;
    for (int i = 0; i < times; i++) {
      rest = Objects.requireNonNull(find(rest.levels, order)).rest;
    }
    return replaceTopmost(order, rest);
  }

  /** Follows the top symbol's link; null if it has none, or one that leads nowhere. */
  public @Nullable HigherOrderStack<S> collapse() {
    return link == null ? null : replaceTopmost(linkOrder, link.rest);
  }

  private HigherOrderStack<S> replaceTopmost(int order, HigherOrderStack<S> source) {
    Level<S> joined = join(source.levels, order, above(levels, order));
    return new HigherOrderStack<>(source.top, source.linkOrder, source.link, joined);
  }

  private static <S> @Nullable Level<S> find(@Nullable Level<S> levels, int order) {
    Level<S> level = above(levels, order - 1);
    return level != null && level.order == order ? level : null;
  }

  private static <S> @Nullable Level<S> above(@Nullable Level<S> levels, int order) {
    Level<S> level = levels;
    while (level != null && level.order <= order) {
      level = level.next;
    }
    return level;
  }

  /** The levels of {@code low} up to an order, and then {@code high}. */
  private static <S> @Nullable Level<S> join(
      @Nullable Level<S> low, int order, @Nullable Level<S> high) {
    return low == null || low.order > order
        ? high
        : new Level<>(low.order, low.rest, low.count, join(low.next, order, high));
  }
}
