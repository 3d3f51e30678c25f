package hors.theory.traversal;

import hors.theory.automaton.HigherOrderStack;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Stack safety, in time that does not grow with the stack.
 *
 * <p>Let λ be the last lambda of order above {@code l} in the top 1-stack of {@code s}. Unrolling
 * the definition, {@code s} is {@code l}-safe if there is no such λ, or if its link has height 1,
 * the collapse at λ is {@code l}-safe, and what is below λ is {@code ord(λ)}-safe. A symbol's links
 * and all that they lead to are fixed when it is pushed. Only their heights change later, with the
 * sizes of the topmost stacks. So each symbol keeps, for each {@code l}, the sizes that make a
 * stack {@code l}-safe when that symbol is on top.
 */
final class StackSafety {
  private static final int ANY = 0;
  private static final int NONE = -1;

  /** By {@code l} and then by order: the one size that will do, {@link #ANY} or {@link #NONE}. */
  private final int[][] sizes;

  private StackSafety(int[][] sizes) {
    this.sizes = sizes;
  }

  static StackSafety atRoot(int order) {
    int[][] sizes = new int[order + 1][];
    Arrays.fill(sizes, new int[order + 1]);
    return new StackSafety(sizes);
  }

  /** Those of a lambda of order 1 or more that is pushed on {@code below} with a link. */
  static StackSafety afterPush(HigherOrderStack<Occurrence> below, int lambdaOrder, int linkOrder) {
    HigherOrderStack<Occurrence> target =
        linkOrder == 1 ? below : Objects.requireNonNull(below.pop(linkOrder, 1));
    int[][] sizes = below.top().safety.sizes.clone();
    for (int l = 0; l < lambdaOrder; l++) {
      int[] wanted = sizes[lambdaOrder].clone();
      if (linkOrder > 1) {
        wanted[linkOrder] = both(wanted[linkOrder], below.size(linkOrder));
      }
      int[] afterCollapse = target.top().safety.sizes[l];
      for (int order = 2; order < wanted.length; order++) {
        // A collapse restores the stacks up to the link's order and leaves the higher ones.
        if (order > linkOrder) {
          wanted[order] = both(wanted[order], afterCollapse[order]);
        } else if (both(afterCollapse[order], target.size(order)) == NONE) {
          wanted[order] = NONE;
        }
      }
      sizes[l] = wanted;
    }
    return new StackSafety(sizes);
  }

  private static int both(int a, int b) {
    if (a == ANY || b == ANY) {
      return a == ANY ? b : a;
    }
    return a == b ? a : NONE;
  }

  static boolean isSafe(HigherOrderStack<Occurrence> stack) {
    int[] wanted = stack.top().safety.sizes[0];
    return IntStream.range(2, wanted.length)
        .allMatch(order -> both(wanted[order], stack.size(order)) != NONE);
  }
}
