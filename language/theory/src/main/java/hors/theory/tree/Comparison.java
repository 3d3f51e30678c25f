package hors.theory.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far two trees agree. Whether they are equal has no known decision procedure. The counts are
 * of the top of the trees, which is compared level by level.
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

  private static final int PLACES_PER_DIVE = 25;
  private static final int DIVE_LENGTH = 300;

  /** An undecided place uses all its steps, so it counts as this many places of a dive. */
  private static final int UNDECIDED_LENGTH = 100;

  /** Nodes may take ever longer with their depth, so a dive has the steps of so many in all. */
  private static final int SLOW_NODES_PER_DIVE = 20;

  private static final int FIRST_TRY = 32;

  /** What the two sides have at a place. */
  private record Visit(Place place, Tree.Outcome left, Tree.Outcome right) {
    boolean isDecided() {
      return right != Tree.Missing.OUT_OF_STEPS;
    }

    boolean differs() {
      return (left instanceof Tree.Node a && right instanceof Tree.Node b)
          ? !match(a, b)
          : isDecided() && left != right;
    }

    Optional<Difference> difference() {
      return Optional.of(new Difference(place.path(), left, right));
    }

    Stream<Place> children() {
      return (left instanceof Tree.Node a && right instanceof Tree.Node b)
          ? IntStream.range(0, a.children().size())
              .mapToObj(i -> new Place(a.children().get(i), b.children().get(i), place, i + 1))
          : Stream.empty();
    }
  }

  private record Place(Tree left, Tree right, @Nullable Place parent, int child) {
    Visit visit(long steps) {
      Tree.Outcome first = left.unfold(steps);
      return new Visit(
          this, first, first == Tree.Missing.OUT_OF_STEPS ? first : right.unfold(steps));
    }

    List<Integer> path() {
      Deque<Integer> path = new ArrayDeque<>();
      for (Place place = this; place.parent != null; place = place.parent) {
        path.push(place.child);
      }
      return List.copyOf(path);
    }
  }

  /**
   * Looks at up to {@code places} places level by level, and then along random dives. Each side has
   * {@code steps} steps for a node.
   */
  public static Comparison of(Tree left, Tree right, int places, long steps) {
    Comparison top = ofTop(left, right, places, steps);
    return top.exhausted || top.difference.isPresent()
        ? top
        : new Comparison(
            top.agreed,
            top.undecided,
            false,
            alongDives(left, right, places / PLACES_PER_DIVE, steps));
  }

  /** The same without the dives. */
  public static Comparison ofTop(Tree left, Tree right, int places, long steps) {
    Deque<Place> queue = new ArrayDeque<>(List.of(new Place(left, right, null, 0)));
    int agreed = 0;
    int undecided = 0;
    for (int visited = 0; visited < places && !queue.isEmpty(); visited++) {
      Visit visit = queue.remove().visit(steps);
      if (visit.differs()) {
        return new Comparison(agreed, undecided, false, visit.difference());
      }
      agreed += visit.left instanceof Tree.Node && visit.isDecided() ? 1 : 0;
      undecided += visit.isDecided() ? 0 : 1;
      // One place more than can be visited, so that a cut search is not taken as exhausted.
      visit.children().limit(Math.max(0, places - visited - queue.size())).forEach(queue::add);
    }
    return new Comparison(agreed, undecided, queue.isEmpty(), Optional.empty());
  }

  /** The seed is fixed, so that the same trees always get the same answer. */
  public static Optional<Difference> alongDives(Tree left, Tree right, int dives, long steps) {
    Random random = new Random(0);
    Optional<Difference> found = Optional.empty();
    for (int i = 0; i < dives && found.isEmpty(); i++) {
      found = dive(new Place(left, right, null, 0), steps, random);
    }
    return found;
  }

  /** Goes depth first in a random order, so that a leaf does not end the dive. */
  private static Optional<Difference> dive(Place root, long steps, Random random) {
    Deque<Place> stack = new ArrayDeque<>(List.of(root));
    double stepsLeft = (double) SLOW_NODES_PER_DIVE * steps;
    for (int left = DIVE_LENGTH; left > 0 && stepsLeft > 0 && !stack.isEmpty(); ) {
      Place place = stack.pop();
      long tried = Math.min(FIRST_TRY, steps);
      Visit visit = place.visit(tried);
      while (!visit.isDecided() && tried < steps) {
        tried = Math.min(4 * tried, steps);
        visit = place.visit(tried);
      }
      stepsLeft -= tried;
      if (visit.differs()) {
        return visit.difference();
      }
      left -= visit.isDecided() ? 1 : UNDECIDED_LENGTH;
      List<Place> children = new ArrayList<>(visit.children().toList());
      Collections.shuffle(children, random);
      children.forEach(stack::push);
    }
    return Optional.empty();
  }

  private static boolean match(Tree.Node a, Tree.Node b) {
    return a.label().equals(b.label()) && a.children().size() == b.children().size();
  }
}
