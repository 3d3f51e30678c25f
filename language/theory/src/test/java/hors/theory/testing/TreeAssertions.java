package hors.theory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.tree.Comparison;
import hors.theory.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** Assertions on value trees. */
public final class TreeAssertions {
  private TreeAssertions() {}

  /**
   * Asserts that {@code actual} has every node among the first {@code places} of {@code expected},
   * and no node where that has none. Unlike a comparison, it fails if {@code actual} loops there.
   * Below them, it compares along a random dive.
   *
   * @param steps the budget of {@code expected}; {@code actual} gets a thousand times as much
   * @return how many nodes were compared
   */
  public static int assertSame(Tree expected, Tree actual, int places, long steps, String about) {
    record Place(Tree expected, Tree actual, String path) {}
    Deque<Place> queue = new ArrayDeque<>(List.of(new Place(expected, actual, "root")));
    int compared = 0;
    for (int i = 0; i < places && !queue.isEmpty(); i++) {
      Place place = queue.remove();
      Tree.Outcome wanted = place.expected.unfold(steps);
      Supplier<String> where = () -> "at " + place.path + " of " + about;
      if (wanted instanceof Tree.Node node) {
        Tree.Outcome found = place.actual.unfold(1000 * steps);
        assertThat(found).as(where).isInstanceOf(Tree.Node.class);
        Tree.Node twin = (Tree.Node) found;
        assertThat(twin.label()).as(where).isEqualTo(node.label());
        assertThat(twin.children().size()).as(where).isEqualTo(node.children().size());
        for (int child = 0; child < node.children().size(); child++) {
          queue.add(
              new Place(
                  node.children().get(child),
                  twin.children().get(child),
                  place.path + "." + (child + 1)));
        }
        compared++;
      } else if (wanted == Tree.Missing.BOTTOM) {
        assertThat(place.actual.unfold(steps)).as(where).isInstanceOf(Tree.Missing.class);
      }
    }
    assertThat(Comparison.alongDives(expected, actual, queue.isEmpty() ? 0 : 1, steps))
        .as("a dive into %s", about)
        .isEmpty();
    return compared;
  }

  public static int assertSame(Tree expected, Tree actual, String about) {
    return assertSame(expected, actual, 300, 5_000, about);
  }
}
