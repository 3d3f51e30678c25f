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

/** Looks for levels: none if sorting is enough, else the least, if need be after copying rules. */
final class Planner {
  /** Positions and demands for one search, and for all those that try copies together. */
  private static final long SEARCH = 3_000_000;

  private static final long RETRIES = 300_000;

  private final TypedScheme written;
  private final Shape.Table table = new Shape.Table();

  Planner(TypedScheme written) {
    this.written = written;
  }

  Plan plan() {
    Safety safety = Safety.of(written);
    if (safety.incrementallyBound()) {
      Plan.Feasible sorted = new Plan.Feasible(written, table, new IdentityHashMap<>());
      return safety.unsafeOperands().isEmpty() ? sorted : withDeadRules(sorted);
    }
    Levels levels = new Levels(written, live(written), new Budget(SEARCH));
    if (levels.exist()) {
      return withDeadRules(new Plan.Feasible(written, table, levels.shapes(table)));
    }
    List<Demand> cycle = levels.cycle();
    try {
      return withCopies(cycle).orElse(new Plan.Blocked(cycle));
    } catch (Budget.Exceeded e) {
      return new Plan.Blocked(cycle);
    }
  }

  private Optional<Plan> withCopies(List<Demand> firstCycle) {
    Budget budget = new Budget(RETRIES);
    FreshNames names = new FreshNames(written.scheme().names());
    Map<String, String> sources = new HashMap<>();
    TypedScheme scheme = written;
    List<Demand> cycle = firstCycle;
    while (sources.size() <= Plan.MOST_COPIES) {
      Optional<Scheme> copied = new Copying(scheme, names, sources).breaking(cycle);
      if (copied.isEmpty()) {
        break;
      }
      budget.spend(scheme.rules().size());
      scheme = Inference.ofWellTyped(copied.get());
      Levels levels = new Levels(scheme, live(scheme), budget);
      if (levels.exist()) {
        return Optional.of(withDeadRules(new Plan.Feasible(scheme, table, levels.shapes(table))));
      }
      cycle = levels.cycle();
    }
    return Optional.empty();
  }

  /** Pads those dead rules too for which that costs the live ones nothing and keeps the order. */
  private Plan.Feasible withDeadRules(Plan.Feasible plan) {
    TypedScheme scheme = plan.scheme;
    List<Rule> live = live(scheme);
    int order = plan.order();
    Budget budget = new Budget(SEARCH);
    try {
      for (List<Rule> rules = scheme.rules(); rules.size() > live.size(); ) {
        Levels levels = new Levels(scheme, rules, budget);
        Stream<Rule> hopeless;
        if (levels.exist()) {
          Plan.Feasible whole = new Plan.Feasible(scheme, table, levels.shapes(table));
          if (live.stream().anyMatch(rule -> !whole.shapeOf(rule).equals(plan.shapeOf(rule)))) {
            return plan;
          }
          if (whole.order() <= order) {
            return whole;
          }
          hopeless = rules.stream().filter(rule -> whole.shapeOf(rule).level > order);
        } else {
          hopeless = levels.cycle().stream().map(demand -> demand.lower().rule());
        }
        Set<String> out =
            DeadRules.withCallers(scheme, hopeless.filter(rule -> !scheme.isLive(rule)).toList());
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

  private static List<Rule> live(TypedScheme scheme) {
    return scheme.rules().stream().filter(scheme::isLive).toList();
  }
}
