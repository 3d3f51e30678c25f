package hors.theory.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far two trees agree, breadth first. Whether they are equal has no known decision procedure.
 *
 * @param agreed the nodes that both trees have, with the same label and arity
 * @param undecided the places where a side ran out of steps, which show nothing
 * @param exhausted whether the search ended because no places were left
 */
public record Comparison(
    int agreed, int undecided, boolean exhausted, Optional<Difference> difference) {

  /**
   * The first place where the trees differ.
   *
   * @param path the children taken from the root, counted from 1
   */
  public record Difference(List<Integer> path, Tree.Outcome left, Tree.Outcome right) {}

  private record Place(Tree left, Tree right, @Nullable Place parent, int child) {
    List<Integer> path() {
      Deque<Integer> path = new ArrayDeque<>();
      for (Place place = this; place.parent != null; place = place.parent) {
        path.push(place.child);
      }
      return List.copyOf(path);
    }
  }

  /** Looks at up to {@code places} places, with {@code steps} steps for each node on each side. */
  public static Comparison of(Tree left, Tree right, int places, long steps) {
    Deque<Place> queue = new ArrayDeque<>(List.of(new Place(left, right, null, 0)));
    int agreed = 0;
    int undecided = 0;
    for (int visited = 0; visited < places && !queue.isEmpty(); visited++) {
      Place place = queue.remove();
      Tree.Outcome a = place.left.unfold(steps);
      Tree.Outcome b = a == Tree.Missing.OUT_OF_STEPS ? a : place.right.unfold(steps);
      if (b == Tree.Missing.OUT_OF_STEPS) {
        undecided++;
      } else if (a instanceof Tree.Node x && b instanceof Tree.Node y && match(x, y)) {
        agreed++;
        // One place more than can be visited, so that a cut search is not taken as exhausted.
        for (int i = 0; i < x.children().size() && queue.size() < places - visited; i++) {
          queue.add(new Place(x.children().get(i), y.children().get(i), place, i + 1));
        }
      } else if (a instanceof Tree.Node || b instanceof Tree.Node) {
        var difference = new Difference(place.path(), a, b);
        return new Comparison(agreed, undecided, false, Optional.of(difference));
      }
    }
    return new Comparison(agreed, undecided, queue.isEmpty(), Optional.empty());
  }

  private static boolean match(Tree.Node a, Tree.Node b) {
    return a.label().equals(b.label()) && a.children().size() == b.children().size();
  }
}
