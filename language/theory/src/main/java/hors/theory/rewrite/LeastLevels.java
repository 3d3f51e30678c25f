package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.StrongComponents;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves level constraints. The least levels are longest paths; a cycle with a strict step means
 * that there are none.
 */
final class LeastLevels {
  final LevelConstraints constraints;
  private final List<List<LevelConstraint>> outgoing = new ArrayList<>();
  private final StrongComponents components;
  private final int[] levels;
  private final BitSet blocked = new BitSet();
  private @Nullable LevelConstraint impossible;

  LeastLevels(TypedScheme scheme, List<Rule> rules, Budget budget) {
    constraints = new LevelConstraints(scheme, rules, budget);
    int size = constraints.positions.size();
    constraints.positions.forEach(position -> outgoing.add(new ArrayList<>(2)));
    constraints.all.forEach(constraint -> outgoing.get(constraint.higher().id).add(constraint));
    int[][] successors = new int[size][];
    for (int i = 0; i < size; i++) {
      successors[i] =
          outgoing.get(i).stream().mapToInt(constraint -> constraint.lower().id).toArray();
    }
    components = new StrongComponents(successors);
    levels = new int[size];
    for (int position : components.successorsFirst()) {
      raise(position);
    }
  }

  /** The positions of one component have one level, which is kept at its representative. */
  private void raise(int position) {
    int own = components.representative(position);
    levels[own] = Math.max(levels[own], constraints.positions.get(position).type.order());
    for (LevelConstraint constraint : outgoing.get(position)) {
      int other = components.representative(constraint.lower().id);
      if (other != own) {
        levels[own] = Math.max(levels[own], levels[other] + (constraint.isStrict() ? 1 : 0));
      } else if (constraint.isStrict()) {
        blocked.set(own);
        impossible = impossible == null ? constraint : impossible;
      }
    }
  }

  boolean exist() {
    return impossible == null;
  }

  /** The constraints in which this position is the higher one. */
  List<LevelConstraint> from(TypePosition position) {
    return outgoing.get(position.id);
  }

  /** Whether the constraint lies on a cycle that has a strict step. */
  boolean blocks(LevelConstraint constraint) {
    int own = components.representative(constraint.higher().id);
    return blocked.get(own) && own == components.representative(constraint.lower().id);
  }

  /** Whether the position needs a level above its order. */
  boolean isRaised(TypePosition position) {
    return levels[components.representative(position.id)] > position.type.order();
  }

  /** The shape of each rule, and of each {@code _fun} that stands as a head. */
  IdentityHashMap<Object, LevelledType> shapes(LevelledType.Table table) {
    IdentityHashMap<Object, LevelledType> shapes = new IdentityHashMap<>();
    constraints.roots.forEach((owner, root) -> shapes.put(owner, shape(root, table)));
    return shapes;
  }

  private LevelledType shape(TypePosition position, LevelledType.Table table) {
    List<LevelledType> arguments = position.arguments.stream().map(at -> shape(at, table)).toList();
    return table.of(position.type, arguments, levels[components.representative(position.id)]);
  }

  /** A shortest cycle through a strict constraint, starting at a written variable if it has one. */
  List<LevelConstraint> cycle() {
    LevelConstraint strict = requireNonNull(impossible);
    Map<TypePosition, LevelConstraint> reachedBy = new HashMap<>(Map.of(strict.lower(), strict));
    Deque<TypePosition> queue = new ArrayDeque<>(List.of(strict.lower()));
    while (!reachedBy.containsKey(strict.higher())) {
      for (LevelConstraint constraint : outgoing.get(queue.remove().id)) {
        if (reachedBy.putIfAbsent(constraint.lower(), constraint) == null) {
          queue.add(constraint.lower());
        }
      }
    }
    List<LevelConstraint> cycle = new ArrayList<>();
    TypePosition position = strict.higher();
    do {
      cycle.add(requireNonNull(reachedBy.get(position)));
      position = cycle.get(cycle.size() - 1).higher();
    } while (position != strict.higher());
    Collections.reverse(cycle);
    int first =
        IntStream.range(0, cycle.size())
            .filter(i -> cycle.get(i).raisesAVariable())
            .findFirst()
            .orElse(0);
    Collections.rotate(cycle, -first);
    return cycle;
  }
}
