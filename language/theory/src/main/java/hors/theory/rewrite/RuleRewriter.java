package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one rule to its planned shape. Every operand is η-expanded, its arguments are sorted and
 * padded, and it is η-reduced again; where that fails it becomes a helper rule. A term that comes
 * out as it went in is the same object, so its text can be kept.
 */
@SuppressWarnings("ReferenceEquality")
final class RuleRewriter {
  /**
   * What the rewriters of all rules share.
   *
   * @param closures present if rules may break the operand rule
   */
  record Context(
      RepairPlan.Feasible plan,
      RewrittenTypes types,
      TypeWitnesses witnesses,
      HelperRules helpers,
      @Nullable HomogeneousClosures closures,
      Budget budget) {}

  private record Lambda(List<Variable> parameters, Term body) {}

  private final Context context;
  private final RepairPlan.Feasible plan;
  private final RewrittenTypes types;
  private final Rule rule;
  private final boolean live;
  private final FreshNames names;
  private final Map<Variable, LevelledType> shapes = new HashMap<>();
  private boolean safe = true;

  RuleRewriter(Context context, Rule rule) {
    this.context = context;
    this.rule = rule;
    plan = context.plan;
    types = context.types;
    live = plan.scheme.isLive(rule);
    names = new FreshNames(new Scheme(List.of(rule)).names());
  }

  /** The new rule, unless it is dead and breaks the operand rule at the planned levels. */
  Optional<Rule> run() {
    Lambda lambda = abstraction(rule.parameters(), rule.body(), plan.shapeOf(rule));
    if (!safe) {
      return Optional.empty();
    }
    boolean same = lambda.body == rule.body() && lambda.parameters.equals(rule.parameters());
    return Optional.of(
        same ? rule : new Rule(rule.name(), lambda.parameters, lambda.body, rule.origin()));
  }

  private Term operand(Term term, LevelledType shape) {
    context.budget.spend(1);
    if (!live && shape.level > 0 && context.closures == null) {
      safe &=
          Terms.freeVariables(term).stream().allMatch(free -> shapeOf(free).level >= shape.level);
    }
    if (term instanceof Term.Parameter use && shapeOf(use.variable()) == shape) {
      return term;
    }
    if (term instanceof Term.Fun fun && !isPaddedCase(fun, shape)) {
      return fun(fun, shape);
    }
    Lambda lambda = abstraction(List.of(), term, shape);
    return lambda.parameters.isEmpty() ? lambda.body : helper(term, lambda, shape);
  }

  /**
   * A partial {@code _case} with a dummy or a raised parameter is a {@code _fun}, which TRecS
   * cannot read.
   */
  private static boolean isPaddedCase(Term.Fun fun, LevelledType shape) {
    return fun.isPartialCase()
        && (shape.padded || shape.arguments.stream().anyMatch(branch -> branch.level > 0));
  }

  private Term fun(Term.Fun fun, LevelledType shape) {
    Lambda lambda = abstraction(fun.parameters(), fun.body(), shape);
    return lambda.body == fun.body() && lambda.parameters.equals(fun.parameters())
        ? fun
        : new Term.Fun(lambda.parameters, lambda.body, fun.origin());
  }

  /**
   * Under the operand rule the free variables are at least as high as the operand, so the helper's
   * type is homogeneous.
   */
  private Term helper(Term operand, Lambda lambda, LevelledType shape) {
    Set<Variable> free = Terms.freeVariables(lambda.body);
    lambda.parameters.forEach(free::remove);
    List<Variable> parameters = new ArrayList<>(free);
    parameters.sort(Comparator.comparingInt(variable -> -shapeOf(variable).level));
    if (context.closures != null) {
      Map<Variable, Type> typed = new LinkedHashMap<>();
      parameters.forEach(variable -> typed.put(variable, types.of(shapeOf(variable))));
      return context.closures.of(
          new HomogeneousClosures.Closure(
              rule.name(), operand, typed, lambda.parameters, lambda.body, types.of(shape)));
    }
    List<Term> arguments = parameters.stream().map(Term::use).toList();
    Type type =
        Type.function(parameters.stream().map(v -> types.of(shapeOf(v))).toList(), types.of(shape));
    parameters.addAll(lambda.parameters);
    context.budget.spend(parameters.size());
    String name = context.helpers.define(rule.name(), operand, parameters, lambda.body, type);
    return Term.apply(new Term.Nonterminal(name, Origin.NONE), arguments);
  }

  /** {@code λ written… . body} at a shape, with further parameters only if it needs them. */
  private Lambda abstraction(List<Variable> written, Term body, LevelledType shape) {
    List<Variable> variables = new ArrayList<>(written);
    List<Term> added = new ArrayList<>();
    for (int i = 0; i < shape.arguments.size(); i++) {
      if (i >= written.size()) {
        variables.add(fresh(shape.arguments.get(i).level == 0 ? "y" : "k"));
        added.add(Term.use(variables.get(i)));
      }
      shapes.put(variables.get(i), shape.arguments.get(i));
    }
    List<Variable> parameters = new ArrayList<>();
    if (shape.padded) {
      parameters.add(fresh("d"));
    }
    shape.sorted.forEach(index -> parameters.add(variables.get(index)));
    Term expanded = saturated(body, added);
    if (types.endsInPair(shape)) {
      expanded = pair(expanded, parameters.remove(parameters.size() - 1), shape);
    }
    Lambda reduced = reduce(new Lambda(parameters, expanded), written, shape);
    return new Lambda(List.copyOf(reduced.parameters), reuse(body, reduced.body));
  }

  /** Drops the parameters that were added, if the body only passes them on at its end. */
  private Lambda reduce(Lambda lambda, List<Variable> written, LevelledType shape) {
    boolean keepsDummy = shape.padded && !written.isEmpty();
    int kept = written.size() + (keepsDummy ? 1 : 0);
    List<Term> spine = Terms.spine(lambda.body);
    int offset = spine.size() - lambda.parameters.size();
    if (kept == lambda.parameters.size() || offset + kept < 1) {
      return lambda;
    }
    Set<Variable> own = new HashSet<>(written);
    for (int i = kept; i < lambda.parameters.size(); i++) {
      Variable parameter = lambda.parameters.get(i);
      Term argument = spine.get(offset + i);
      boolean passed =
          (i == 0 && shape.padded)
              ? context.witnesses.is(argument, types.dummyOf(shape))
              : argument instanceof Term.Parameter use && use.variable() == parameter;
      if (!passed || own.contains(parameter)) {
        return lambda;
      }
    }
    return new Lambda(
        lambda.parameters.subList(0, kept),
        Term.apply(spine.get(0), List.copyOf(spine.subList(1, offset + kept))));
  }

  /** The pair that, given {@code continuation}, becomes {@code body}. */
  private static Term pair(Term body, Variable continuation, LevelledType shape) {
    List<Term> parts = body.children();
    if (body instanceof Term.Dcons && isUse(parts.get(1), continuation)) {
      return parts.get(0);
    }
    if (body instanceof Term.Apply && isUse(parts.get(0), continuation)) {
      return new Term.Pair(parts.get(1), parts.get(2), Origin.NONE);
    }
    throw new RewrittenTypes.PairDoesNotFit(shape);
  }

  /** The term applied to all its remaining arguments, which leaves a tree or a number. */
  private Term saturated(Term term, List<Term> rest) {
    if (term instanceof Term.Apply) {
      List<Term> spine = Terms.spine(term);
      spine.addAll(rest);
      return saturated(spine.get(0), spine.subList(1, spine.size()));
    }
    if (term instanceof Term.Case) {
      List<Term> children = new ArrayList<>();
      term.children().forEach(child -> children.add(reuse(child, saturated(child, List.of()))));
      return Terms.with(term, children, Origin.NONE);
    }
    if (term instanceof Term.Dcons dcons) {
      return destruction(dcons);
    }
    if (term instanceof Term.Pair) {
      return saturated(rest.get(0), term.children());
    }
    if (term instanceof Term.Fun fun && isPaddedCase(fun, plan.shapeOf(fun))) {
      List<Term> parts = new ArrayList<>(fun.writtenOperands());
      parts.addAll(rest);
      return saturated(
          new Term.Case(parts.get(0), parts.subList(1, parts.size()), Origin.NONE), List.of());
    }
    LevelledType shape = shapeOfHead(term);
    return call(term instanceof Term.Fun fun ? fun(fun, shape) : term, shape, rest);
  }

  private LevelledType shapeOfHead(Term head) {
    if (head instanceof Term.Parameter use) {
      return shapeOf(use.variable());
    }
    if (head instanceof Term.Nonterminal mention) {
      return plan.shapeOf(plan.scheme.rule(mention.name()));
    }
    return head instanceof Term.Fun fun
        ? plan.shapeOf(fun)
        : plan.table.natural(plan.scheme.typeOf(head));
  }

  private Term destruction(Term.Dcons dcons) {
    Term result = saturated(dcons.pair(), List.of(dcons.continuation()));
    if (dcons.pair() instanceof Term.Pair pair && types.keepsPair(plan.scheme.typeOf(pair))) {
      // The pair was taken apart on the spot; if nothing else changed, there was no need.
      List<Term> plain = Terms.spine(dcons.continuation());
      plain.addAll(pair.children());
      return identical(plain, Terms.spine(result)) && isSafeContinuation(dcons.continuation())
          ? dcons
          : result;
    }
    return result;
  }

  /** The continuation of a written pair has no level of its own, so nothing was raised for it. */
  private boolean isSafeContinuation(Term continuation) {
    List<LevelledType> arguments = shapeOfHead(Terms.spine(continuation).get(0)).arguments;
    int level =
        1
            + Math.max(
                arguments.get(arguments.size() - 2).level,
                arguments.get(arguments.size() - 1).level);
    return Terms.freeVariables(continuation).stream()
        .allMatch(free -> shapeOf(free).level >= level);
  }

  private Term call(Term head, LevelledType shape, List<Term> arguments) {
    List<Term> sorted = new ArrayList<>();
    if (shape.padded) {
      sorted.add(context.witnesses.of(types.dummyOf(shape)));
    }
    for (int index : shape.sorted) {
      sorted.add(operand(arguments.get(index), shape.arguments.get(index)));
    }
    if (!types.endsInPair(shape)) {
      return Term.apply(head, sorted);
    }
    Term continuation = sorted.remove(sorted.size() - 1);
    return new Term.Dcons(Term.apply(head, sorted), continuation, Origin.NONE);
  }

  /** The old term if the new one is the same; else the new one, at the old one's place. */
  private static Term reuse(Term old, Term made) {
    if (old == made || old.getClass() != made.getClass() || made.children().isEmpty()) {
      return made;
    }
    if (made instanceof Term.Apply) {
      return identical(Terms.spine(old), Terms.spine(made))
          ? old
          : Terms.with(made, made.children(), old.origin());
    }
    List<Term> children = new ArrayList<>(made.children());
    if (old instanceof Term.Dcons dcons) {
      children.set(0, reuse(dcons.pair(), children.get(0)));
    }
    boolean same = identical(old.children(), children) && !(made instanceof Term.Fun);
    return same ? old : Terms.with(made, children, old.origin());
  }

  private static boolean identical(List<Term> a, List<Term> b) {
    return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> a.get(i) == b.get(i));
  }

  private LevelledType shapeOf(Variable variable) {
    return requireNonNull(shapes.get(variable));
  }

  /** InfSat and HOG let no parameter hide a symbol, even one that its rule does not use. */
  private Variable fresh(String wanted) {
    String name = names.fresh(wanted);
    while (plan.scheme.terminals().containsKey(name) || plan.scheme.findRule(name).isPresent()) {
      name = names.fresh(wanted);
    }
    return new Variable(name, Origin.NONE);
  }

  private static boolean isUse(Term term, Variable variable) {
    return term instanceof Term.Parameter use && use.variable() == variable;
  }
}
