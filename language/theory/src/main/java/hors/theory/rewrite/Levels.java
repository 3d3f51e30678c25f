package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.Components;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The least levels that meet all demands, which are longest paths; or a cycle that forbids any. */
final class Levels {
  private final Demands demands;
  private final List<List<Demand>> outgoing = new ArrayList<>();
  private final Components components;
  private final int[] levels;
  private @Nullable Demand impossible;

  Levels(TypedScheme scheme, List<Rule> rules, Budget budget) {
    demands = new Demands(scheme, rules, budget);
    int size = demands.positions.size();
    demands.positions.forEach(position -> outgoing.add(new ArrayList<>(2)));
    demands.all.forEach(demand -> outgoing.get(demand.higher().id).add(demand));
    int[][] successors = new int[size][];
    for (int i = 0; i < size; i++) {
      successors[i] = outgoing.get(i).stream().mapToInt(demand -> demand.lower().id).toArray();
    }
    components = new Components(successors);
    levels = new int[size];
    for (int position : components.successorsFirst()) {
      raise(position);
    }
  }

  /** The positions of one component have one level, which is kept at its representative. */
  private void raise(int position) {
    int own = components.representative(position);
    levels[own] = Math.max(levels[own], demands.positions.get(position).type.order());
    for (Demand demand : outgoing.get(position)) {
      int other = components.representative(demand.lower().id);
      if (other != own) {
        levels[own] = Math.max(levels[own], levels[other] + (demand.isStrict() ? 1 : 0));
      } else if (demand.isStrict() && impossible == null) {
        impossible = demand;
      }
    }
  }

  boolean exist() {
    return impossible == null;
  }

  /** The shape of each rule, and of each {@code _fun} that stands as a head. */
  IdentityHashMap<Object, Shape> shapes(Shape.Table table) {
    IdentityHashMap<Object, Shape> shapes = new IdentityHashMap<>();
    demands.roots.forEach((owner, root) -> shapes.put(owner, shape(root, table)));
    return shapes;
  }

  private Shape shape(Position position, Shape.Table table) {
    List<Shape> arguments = position.arguments.stream().map(at -> shape(at, table)).toList();
    return table.of(position.type, arguments, levels[components.representative(position.id)]);
  }

  /** A shortest cycle through a strict demand, starting at a written variable if it has one. */
  List<Demand> cycle() {
    Demand strict = requireNonNull(impossible);
    Map<Position, Demand> reachedBy = new HashMap<>(Map.of(strict.lower(), strict));
    Deque<Position> queue = new ArrayDeque<>(List.of(strict.lower()));
    while (!reachedBy.containsKey(strict.higher())) {
      for (Demand demand : outgoing.get(queue.remove().id)) {
        if (reachedBy.putIfAbsent(demand.lower(), demand) == null) {
          queue.add(demand.lower());
        }
      }
    }
    List<Demand> cycle = new ArrayList<>();
    Position position = strict.higher();
    do {
      cycle.add(requireNonNull(reachedBy.get(position)));
      position = cycle.get(cycle.size() - 1).higher();
    } while (position != strict.higher());
    Collections.reverse(cycle);
    int first =
        IntStream.range(0, cycle.size())
            .filter(i -> raisesAVariable(cycle.get(i)))
            .findFirst()
            .orElse(0);
    Collections.rotate(cycle, -first);
    return cycle;
  }

  private static boolean raisesAVariable(Demand demand) {
    return demand.use() != null && demand.higher().type.order() < demand.lower().type.order();
  }
}
