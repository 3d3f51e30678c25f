package hors.theory.rewrite;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.IdentityHashMap;
import java.util.List;

/** The levels at which a scheme can be made safe, found without making it so. */
public sealed interface Plan {
  /** How many rules copying may add. */
  int MOST_COPIES = 400;

  /**
   * No levels exist. That does not show that the tree has no safe scheme.
   *
   * @param cycle demands on the scheme as written, each about the position that the next starts at
   */
  record Blocked(List<Demand> cycle) implements Plan {}

  /** Levels exist, perhaps for a scheme in which some rules are copied. */
  final class Feasible implements Plan {
    final TypedScheme scheme;
    final Shape.Table table;
    private final IdentityHashMap<Object, Shape> raised;

    Feasible(TypedScheme scheme, Shape.Table table, IdentityHashMap<Object, Shape> raised) {
      this.scheme = scheme;
      this.table = table;
      this.raised = raised;
    }

    /** The order of the safe scheme. Read back from its text, it can turn out lower. */
    public int order() {
      return scheme.rules().stream().mapToInt(rule -> shapeOf(rule).level).max().orElse(0);
    }

    Shape shapeOf(Rule rule) {
      Shape shape = raised.get(rule);
      return shape != null ? shape : table.natural(scheme.typeOf(rule));
    }

    Shape shapeOf(Term.Fun head) {
      Shape shape = raised.get(head);
      return shape != null ? shape : table.natural(scheme.typeOf(head));
    }
  }

  /** Throws {@link Budget.Exceeded} if the types have too many positions. */
  static Plan of(TypedScheme scheme) {
    return new Planner(scheme).plan();
  }
}
