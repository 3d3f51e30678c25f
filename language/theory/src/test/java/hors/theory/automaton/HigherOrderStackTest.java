package hors.theory.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.StackOracle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The stack that shares its parts, against the paper's nested lists that are copied. */
class HigherOrderStackTest extends CountingProperties {
  private record Element(int symbol, int linkOrder, int linkHeight) {}

  @Property(seed = "7", tries = 300)
  @Goal(what = "collapses of more than one pop", least = 20)
  void actsAsNestedLists(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
    Random random = new Random(seed);
    HigherOrderStack<Integer> stack = HigherOrderStack.of(0);
    Object model = new Element(0, 0, 0);
    for (int order = 0; order < n; order++) {
      model = new ArrayList<>(List.of(model));
    }
    int longCollapses = 0;
    for (int symbol = 1; symbol < 30; symbol++) {
      int order = 1 + random.nextInt(n);
      List<Object> topmost = topmost(model, n - order);
      HigherOrderStack<Integer> next;
      switch (random.nextInt(6)) {
        case 0 -> {
          int times = 1 + random.nextInt(2);
          next = stack.pop(order, times);
          assertThat(pop(topmost, times)).isEqualTo(next != null);
        }
        case 1 -> {
          next = stack.collapse();
          Element top = (Element) last(topmost(model, n - 1));
          boolean moved =
              top.linkHeight > 0 && pop(topmost(model, n - top.linkOrder), top.linkHeight);
          assertThat(moved).isEqualTo(next != null);
          longCollapses += top.linkHeight > 1 ? 1 : 0;
        }
        case 2, 3 -> {
          next = stack.push(symbol, order);
          topmost(model, n - 1)
              .add(new Element(symbol, order, order == 1 || topmost.size() > 1 ? 1 : 0));
        }
        default -> {
          next = order == 1 ? stack : stack.copy(order);
          if (order > 1) {
            topmost.add(copy(last(topmost), order));
          }
        }
      }
      stack = next == null ? stack : next;
      assertThat(contents(stack, n)).isEqualTo(model);
    }
    tally("collapses of more than one pop", longCollapses);
  }

  private static Object contents(HigherOrderStack<Integer> stack, int order) {
    return order == 0
        ? new Element(stack.top(), stack.linkOrder(), stack.linkHeight())
        : StackOracle.elements(stack, order).stream()
            .map(part -> contents(part, order - 1))
            .toList();
  }

  @SuppressWarnings("unchecked")
  private static List<Object> topmost(Object model, int depth) {
    List<Object> list = (List<Object>) model;
    return depth == 0 ? list : topmost(last(list), depth - 1);
  }

  private static Object last(List<Object> list) {
    return list.get(list.size() - 1);
  }

  private static boolean pop(List<Object> list, int times) {
    boolean possible = times < list.size();
    if (possible) {
      list.subList(list.size() - times, list.size()).clear();
    }
    return possible;
  }

  /** A copy in which the links of one order are one longer. */
  private static Object copy(Object model, int order) {
    if (model instanceof Element element) {
      boolean grows = element.linkOrder == order && element.linkHeight > 0;
      return new Element(element.symbol, element.linkOrder, element.linkHeight + (grows ? 1 : 0));
    }
    return new ArrayList<>(topmost(model, 0).stream().map(part -> copy(part, order)).toList());
  }
}
