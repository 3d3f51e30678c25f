package hors.theory.rewrite;

import hors.theory.inference.Inference;
import hors.theory.safety.Safety;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Searches for a repair: sorting alone if that is enough, else the least levels, if need be after
 * copying rules.
 */
final class RepairPlanner {
  /** Positions and constraints for one search, and for all those that try copies together. */
  private static final long SEARCH = 3_000_000;

  private static final long RETRIES = 300_000;

  private final TypedScheme written;
  private final LevelledType.Table table = new LevelledType.Table();

  RepairPlanner(TypedScheme written) {
    this.written = written;
  }

  RepairPlan plan() {
    Safety safety = Safety.of(written);
    if (safety.incrementallyBound()) {
      RepairPlan.Feasible sorted = new RepairPlan.Feasible(written, table, new IdentityHashMap<>());
      return safety.unsafeOperands().isEmpty() ? sorted : withDeadRules(sorted);
    }
    LeastLevels levels = new LeastLevels(written, live(written), new Budget(SEARCH));
    if (levels.exist()) {
      return withDeadRules(new RepairPlan.Feasible(written, table, levels.shapes(table)));
    }
    List<LevelConstraint> cycle = levels.cycle();
    try {
      return withCopies(cycle).orElse(new RepairPlan.Blocked(cycle));
    } catch (Budget.Exceeded e) {
      return new RepairPlan.Blocked(cycle);
    }
  }

  private Optional<RepairPlan> withCopies(List<LevelConstraint> firstCycle) {
    Budget budget = new Budget(RETRIES);
    FreshNames names = new FreshNames(written.scheme().names());
    Map<String, String> sources = new HashMap<>();
    TypedScheme scheme = written;
    List<LevelConstraint> cycle = firstCycle;
    while (sources.size() <= RepairPlan.MOST_COPIES) {
      Optional<Scheme> copied = new RuleCopying(scheme, names, sources).breaking(cycle);
      if (copied.isEmpty()) {
        break;
      }
      budget.spend(scheme.rules().size());
      scheme = Inference.ofWellTyped(copied.get());
      LeastLevels levels = new LeastLevels(scheme, live(scheme), budget);
      if (levels.exist()) {
        return Optional.of(
            withDeadRules(new RepairPlan.Feasible(scheme, table, levels.shapes(table))));
      }
      cycle = levels.cycle();
    }
    return Optional.empty();
  }

  /** Pads those dead rules too for which that costs the live ones nothing and keeps the order. */
  private RepairPlan.Feasible withDeadRules(RepairPlan.Feasible plan) {
    TypedScheme scheme = plan.scheme;
    List<Rule> live = live(scheme);
    int order = plan.order();
    Budget budget = new Budget(SEARCH);
    try {
      for (List<Rule> rules = scheme.rules(); rules.size() > live.size(); ) {
        LeastLevels levels = new LeastLevels(scheme, rules, budget);
        Stream<Rule> hopeless;
        if (levels.exist()) {
          RepairPlan.Feasible whole = new RepairPlan.Feasible(scheme, table, levels.shapes(table));
          if (live.stream().anyMatch(rule -> !whole.shapeOf(rule).equals(plan.shapeOf(rule)))) {
            return plan;
          }
          if (whole.order() <= order) {
            return whole;
          }
          hopeless = rules.stream().filter(rule -> whole.shapeOf(rule).level > order);
        } else {
          hopeless = levels.cycle().stream().map(constraint -> constraint.lower().rule());
        }
        Set<String> out =
            DeadRuleCallers.withCallers(
                scheme, hopeless.filter(rule -> !scheme.isLive(rule)).toList());
        if (out.isEmpty()) {
          return plan;
        }
        budget.spend(scheme.rules().size());
        rules = rules.stream().filter(rule -> !out.contains(rule.name())).toList();
      }
      return plan;
    } catch (Budget.Exceeded e) {
      return plan;
    }
  }

  static List<Rule> live(TypedScheme scheme) {
    return scheme.rules().stream().filter(scheme::isLive).toList();
  }
}
