package hors.theory.rewrite;

import hors.theory.inference.Inference;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outcome of the search for a safe scheme with the tree of a given one. */
public sealed interface Repair permits Repair.Found, Repair.NotFound {
  /** Which of several safe schemes is wanted. */
  enum Goal {
    /** The one that changes least. */
    ANY_ORDER,
    /** One of no higher order than the input, if there is one. */
    KEEP_ORDER,
    LOWEST_ORDER
  }

  /** What a repair does, in the order in which it does it. All end by sorting the arguments. */
  enum Method {
    SPECIALISATION,
    COPYING,
    PADDING
  }

  /**
   * No method gave a safe scheme within its budget. That does not show that the tree has none.
   *
   * @param cycle what forbids padding the scheme as written
   */
  record NotFound(List<LevelConstraint> cycle) implements Repair {}

  /** A safe scheme, which is built only when it is asked for. Not for several threads. */
  final class Found implements Repair {
    final RepairPlan.Feasible plan;
    private final Set<Method> methods = EnumSet.noneOf(Method.class);
    private final int writtenOrder;
    private @Nullable SafeScheme safe;
    private @Nullable TypedScheme reread;

    /** The plan is for {@code planned}, which is the written scheme unless that was specialised. */
    Found(TypedScheme written, TypedScheme planned, RepairPlan.Feasible plan) {
      this.plan = plan;
      writtenOrder = written.order();
      if (!planned.equals(written)) {
        methods.add(Method.SPECIALISATION);
      }
      if (!plan.scheme.equals(planned)) {
        methods.add(Method.COPYING);
      }
      if (plan.pads()) {
        methods.add(Method.PADDING);
      }
    }

    /** None if sorting is enough. */
    public Set<Method> methods() {
      return Collections.unmodifiableSet(methods);
    }

    /** Throws {@link Budget.Exceeded} if it is too large. */
    public SafeScheme scheme() {
      if (safe == null) {
        safe = SafeScheme.of(plan);
      }
      return safe;
    }

    /**
     * The order of the safe scheme. Where padding keeps the input's order, the scheme is not built
     * for this, and can turn out lower when it is read back.
     */
    public int order() {
      return reread == null && plan.order() == writtenOrder ? writtenOrder : reread().order();
    }

    /** Whether padding may have given a call the job of a number, which a full search avoids. */
    public boolean mayComputeData() {
      return methods.contains(Method.PADDING) && ComputedData.isAtRisk(plan.scheme);
    }

    /** An automaton counts pairs and {@code _fun} too, which the order of a scheme leaves out. */
    int automatonOrder() {
      TypedScheme scheme = reread();
      List<Term> terms = new ArrayList<>();
      scheme.rules().forEach(rule -> rule.body().forEachSubterm(terms::add));
      return terms.stream()
          .filter(term -> term instanceof Term.Fun || term instanceof Term.Pair)
          .mapToInt(term -> scheme.typeOf(term).order())
          .reduce(Math.max(1, scheme.order()), Math::max);
    }

    /** The safe scheme with the types that a reader infers for it. */
    TypedScheme reread() {
      if (reread == null) {
        reread = Inference.ofWellTyped(scheme().scheme());
      }
      return reread;
    }
  }

  /**
   * Tries sorting, padding and copying, and then specialisation. Throws {@link Budget.Exceeded} if
   * the types have too many positions.
   */
  static Repair of(TypedScheme scheme, Goal goal) {
    return new RepairStrategy(scheme, goal).run();
  }

  /** Tries only sorting, padding and copying, which take little time. */
  static Repair withoutSpecialising(TypedScheme scheme) {
    RepairPlan plan = RepairPlan.of(scheme);
    return plan instanceof RepairPlan.Feasible feasible
        ? new Found(scheme, scheme, feasible)
        : new NotFound(((RepairPlan.Blocked) plan).cycle());
  }
}
