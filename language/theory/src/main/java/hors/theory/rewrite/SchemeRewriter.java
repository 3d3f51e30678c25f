package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.safety.Safety;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Rewrites every rule to its planned type, and adds the helper rules and pins that this needs. */
final class SchemeRewriter {
  private static final long TERMS = 8_000_000;

  /** After so many pair types that did not fit, all are encoded, to keep the work near linear. */
  private static final int MOST_RETRIES = 8;

  private record Result(Scheme scheme, Map<String, Type> types) implements RewrittenScheme {}

  private final RepairPlan.Feasible plan;
  private final boolean keepsUnsafeRules;
  private final Predicate<TypedScheme> goal;

  private SchemeRewriter(
      RepairPlan.Feasible plan, boolean keepsUnsafeRules, Predicate<TypedScheme> goal) {
    this.plan = plan;
    this.keepsUnsafeRules = keepsUnsafeRules;
    this.goal = goal;
  }

  /** Leaves out the dead rules that break the operand rule at the planned levels. */
  static RewrittenScheme toSafe(RepairPlan.Feasible plan) {
    return new SchemeRewriter(plan, false, read -> Safety.of(read).safe()).rewrite();
  }

  /** Keeps every rule, and pins types until the scheme meets the goal as it is read back. */
  static RewrittenScheme keepingUnsafeRules(RepairPlan.Feasible plan, Predicate<TypedScheme> goal) {
    return new SchemeRewriter(plan, true, goal).rewrite();
  }

  private RewrittenScheme rewrite() {
    Set<Type> encoded = new HashSet<>();
    while (true) {
      try {
        return build(
            new RewrittenTypes(pair -> encoded.contains(pair) || encoded.size() > MOST_RETRIES));
      } catch (RewrittenTypes.PairDoesNotFit e) {
        encoded.add(e.pair);
      }
    }
  }

  private RewrittenScheme build(RewrittenTypes targets) {
    FreshNames names = new FreshNames(plan.scheme.scheme().names());
    TypeWitnesses witnesses = new TypeWitnesses(names, plan.scheme.terminals().keySet());
    HelperRules helpers = new HelperRules(names);
    Budget budget = new Budget(TERMS);
    HomogeneousClosures closures =
        keepsUnsafeRules ? new HomogeneousClosures(plan.scheme, helpers, witnesses, budget) : null;
    var context = new RuleRewriter.Context(plan, targets, witnesses, helpers, closures, budget);
    Map<String, Rule> rewritten = new LinkedHashMap<>();
    Map<String, Type> types = new HashMap<>();
    for (Rule rule : plan.scheme.rules()) {
      types.put(rule.name(), targets.of(plan.shapeOf(rule)));
      new RuleRewriter(context, rule).run().ifPresent(made -> rewritten.put(rule.name(), made));
    }
    List<Rule> unsafe =
        plan.scheme.rules().stream().filter(rule -> !rewritten.containsKey(rule.name())).toList();
    DeadRuleCallers.withCallers(plan.scheme, unsafe).forEach(rewritten::remove);
    types.putAll(helpers.types());
    List<Declaration> declarations = new ArrayList<>();
    for (Declaration declaration : plan.scheme.scheme().declarations()) {
      if (!(declaration.symbol() instanceof Term.Nonterminal symbol)) {
        declarations.add(declaration);
      } else if (rewritten.containsKey(symbol.name())) {
        declarations.add(
            new Declaration(
                symbol, requireNonNull(types.get(symbol.name())), declaration.origin()));
      }
    }
    Scheme built = new Scheme(withHelpers(rewritten.values(), helpers), declarations);
    Scheme pinned = TypePinning.keep(goal, built, types, witnesses);
    types.putAll(witnesses.types());
    return new Result(pinned, types);
  }

  /** Each helper comes after the first rule that needs it. */
  private static List<Rule> withHelpers(Collection<Rule> written, HelperRules helpers) {
    List<Rule> rules = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    for (Rule rule : written) {
      rules.add(rule);
      for (int i = rules.size() - 1; i < rules.size(); i++) {
        for (Term.Nonterminal mention : Terms.mentions(rules.get(i).body())) {
          Rule helper = helpers.rule(mention.name());
          if (helper != null && placed.add(mention.name())) {
            rules.add(helper);
          }
        }
      }
    }
    return rules;
  }
}
