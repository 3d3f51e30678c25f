package hors.theory.rewrite;

import hors.theory.safety.Safety;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The result of the search for levels at which a scheme can be made safe. Nothing is rewritten yet.
 */
public sealed interface RepairPlan {
  /** How many rules copying may add. */
  int MOST_COPIES = 400;

  /**
   * No levels exist. That does not show that the tree has no safe scheme.
   *
   * @param cycle constraints on the scheme as written, each about the position that the next starts
   *     at
   */
  record Blocked(List<LevelConstraint> cycle) implements RepairPlan {}

  /** Levels exist, perhaps for a scheme in which some rules are copied. */
  final class Feasible implements RepairPlan {
    final TypedScheme scheme;
    final LevelledType.Table table;
    private final IdentityHashMap<Object, LevelledType> raised;

    Feasible(
        TypedScheme scheme,
        LevelledType.Table table,
        IdentityHashMap<Object, LevelledType> raised) {
      this.scheme = scheme;
      this.table = table;
      this.raised = raised;
    }

    /** The order of the safe scheme. Read back from its text, it can turn out lower. */
    public int order() {
      return scheme.rules().stream().mapToInt(rule -> shapeOf(rule).level).max().orElse(0);
    }

    /** Whether any position of a live rule is raised by a dummy argument. */
    boolean pads() {
      return !Safety.of(scheme).incrementallyBound();
    }

    LevelledType shapeOf(Rule rule) {
      LevelledType shape = raised.get(rule);
      return shape != null ? shape : table.natural(scheme.typeOf(rule));
    }

    LevelledType shapeOf(Term.Fun head) {
      LevelledType shape = raised.get(head);
      return shape != null ? shape : table.natural(scheme.typeOf(head));
    }
  }

  /** Throws {@link Budget.Exceeded} if the types have too many positions. */
  static RepairPlan of(TypedScheme scheme) {
    return new RepairPlanner(scheme).plan();
  }
}
