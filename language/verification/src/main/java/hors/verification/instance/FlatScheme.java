package hors.verification.instance;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import hors.verification.instance.Expression.Head;
import hors.verification.instance.Expression.Sort;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The live rules of a scheme as {@link FlatRule}s, for all its properties to share. Each {@code
 * _fun}, pair and terminal that lacks children gets a rule of its own. Numbers stay numbers.
 */
public final class FlatScheme {
  private static final Expression[] NO_ARGUMENTS = {};
  private static final int MOST_BRANCHES = 64;
  private static final Sort TREE = new Sort(false, false);

  /** A rule whose body is still to be flattened. It takes the written parameters first. */
  private record Pending(FlatRule rule, List<Variable> parameters, Term body, List<Type> added) {}

  final List<FlatRule> rules = new ArrayList<>();
  final List<String> terminals = new ArrayList<>();
  int widestCase;
  int expressionCount;
  final TypedScheme scheme;

  private final WorkMeter meter;
  private final Map<String, FlatRule> byName = new HashMap<>();
  private final Map<String, Integer> terminalIndexes = new HashMap<>();
  private final IdentityHashMap<Term.Fun, List<Variable>> freeVariables = new IdentityHashMap<>();
  private final IdentityHashMap<Term.Case, Integer> firstNumbers = new IdentityHashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** The place of each variable in the rule at hand. Those of earlier rules do no harm. */
  private final Map<Variable, Integer> places = new HashMap<>();

  /** Needs a deep stack. */
  public FlatScheme(TypedScheme scheme, WorkMeter meter) {
    this.scheme = scheme;
    this.meter = meter;
    named(scheme.start().name());
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      int written = next.parameters.size();
      for (int i = 0; i < written; i++) {
        places.put(next.parameters.get(i), i);
      }
      Expression[] added = parameters(next.rule, written, next.added);
      Type target = scheme.typeOf(next.body).target();
      flatten(next.rule, next.body, added, new Sort(false, target instanceof Type.Numbers));
    }
  }

  private FlatRule named(String name) {
    FlatRule flat = byName.get(name);
    if (flat == null) {
      Rule rule = scheme.rule(name);
      flat = schedule(name, rule.parameters(), rule.body());
      byName.put(name, flat);
    }
    return flat;
  }

  private FlatRule schedule(String name, List<Variable> parameters, Term body) {
    List<Type> added = scheme.typeOf(body).argumentsWithContinuation();
    List<Type> types = new ArrayList<>();
    parameters.forEach(parameter -> types.add(scheme.typeOf(parameter)));
    types.addAll(added);
    FlatRule rule = newRule(name, types);
    pending.add(new Pending(rule, parameters, body, added));
    return rule;
  }

  private FlatRule newRule(String name, List<Type> parameterTypes) {
    FlatRule rule = new FlatRule(rules.size(), parameterTypes, name);
    rules.add(rule);
    return rule;
  }

  private Expression flatten(FlatRule rule, Term term) {
    return flatten(rule, term, NO_ARGUMENTS, sortOf(scheme.typeOf(term)));
  }

  /** Flattens {@code term} applied to {@code later}, which together have the given sort. */
  private Expression flatten(FlatRule rule, Term term, Expression[] later, Sort sort) {
    if (term instanceof Term.Parameter parameter) {
      int place = requireNonNull(places.get(parameter.variable()));
      return add(rule, Head.PARAMETER, place, later, sort);
    } else if (term instanceof Term.Apply apply) {
      return flatten(rule, apply.head(), prepend(rule, apply.arguments(), later), sort);
    } else if (term instanceof Term.Nonterminal nonterminal) {
      return add(rule, Head.RULE, named(nonterminal.name()).index, later, sort);
    } else if (term instanceof Term.Terminal terminal) {
      return sort.isFunction()
          ? add(rule, Head.RULE, terminalRule(terminal).index, later, sort)
          : node(rule, terminal, later);
    } else if (term instanceof Term.Numeral numeral) {
      return add(rule, Head.NUMERAL, numeral.value(), later, sort);
    } else if (term instanceof Term.Case choice) {
      widestCase = Math.max(widestCase, choice.branches().size());
      return choice(rule, choice);
    } else if (term instanceof Term.Dcons dcons) {
      return flatten(rule, dcons.pair(), prepend(rule, List.of(dcons.continuation()), later), sort);
    } else if (term instanceof Term.Pair pair) {
      Expression[] arguments = prepend(rule, pair.children(), later);
      return add(rule, Head.RULE, pairRule(pair).index, arguments, sort);
    } else if (term instanceof Term.Fun fun) {
      List<Variable> parameters = new ArrayList<>(freeIn(fun));
      List<Term> captured = new ArrayList<>();
      for (Variable variable : parameters) {
        captured.add(new Term.Parameter(variable, Origin.NONE));
      }
      parameters.addAll(fun.parameters());
      int lifted = schedule("", parameters, fun.body()).index;
      return add(rule, Head.RULE, lifted, prepend(rule, captured, later), sort);
    }
    throw new IllegalArgumentException("the scheme has a syntax error");
  }

  /**
   * An engine keeps a value for each expression of a rule in each of its calls. So a wide case is
   * cut into rules for ranges of its branches, or taking them in turn would need quadratic memory.
   */
  private Expression choice(FlatRule rule, Term.Case choice) {
    int first = firstNumbers.getOrDefault(choice, 0);
    int width = choice.branches().size();
    int range = 1;
    while (width > (long) range * MOST_BRANCHES) {
      range *= MOST_BRANCHES;
    }
    List<Expression> parts = new ArrayList<>(List.of(flatten(rule, choice.scrutinee())));
    for (int from = 0; from < width; from += range) {
      Term branch = choice.branches().get(from);
      if (range > 1) {
        List<Term> branches = choice.branches().subList(from, Math.min(width, from + range));
        Term.Case narrower = new Term.Case(choice.scrutinee(), branches, Origin.NONE);
        firstNumbers.put(narrower, first + from);
        branch = new Term.Fun(List.of(), narrower, Origin.NONE);
      }
      parts.add(flatten(rule, branch, NO_ARGUMENTS, TREE));
    }
    Expression flat = add(rule, Head.CASE, first, parts.toArray(NO_ARGUMENTS), TREE);
    flat.numbersPerBranch = range;
    return flat;
  }

  private Expression[] prepend(FlatRule rule, List<Term> terms, Expression[] later) {
    Expression[] all = new Expression[terms.size() + later.length];
    for (int i = 0; i < terms.size(); i++) {
      all[i] = flatten(rule, terms.get(i));
    }
    System.arraycopy(later, 0, all, terms.size(), later.length);
    return all;
  }

  /** {@code A x y -> a x y}. */
  private FlatRule terminalRule(Term.Terminal terminal) {
    List<Type> children = scheme.typeOf(terminal).arguments();
    FlatRule rule = newRule("", children);
    node(rule, terminal, parameters(rule, 0, children));
    return rule;
  }

  /** {@code Pair a b k -> k a b}. */
  private FlatRule pairRule(Term.Pair pair) {
    List<Type> parts = List.of(scheme.typeOf(pair.first()), scheme.typeOf(pair.second()));
    FlatRule rule =
        newRule(
            "",
            List.of(parts.get(0), parts.get(1), ((Type.Pair) scheme.typeOf(pair)).continuation()));
    add(rule, Head.PARAMETER, 2, parameters(rule, 0, parts), TREE);
    return rule;
  }

  private Expression[] parameters(FlatRule rule, int firstPlace, List<Type> types) {
    Expression[] uses = new Expression[types.size()];
    for (int i = 0; i < uses.length; i++) {
      uses[i] = add(rule, Head.PARAMETER, firstPlace + i, NO_ARGUMENTS, sortOf(types.get(i)));
    }
    return uses;
  }

  private Expression node(FlatRule rule, Term.Terminal terminal, Expression[] children) {
    Integer index = terminalIndexes.get(terminal.name());
    if (index == null) {
      index = terminals.size();
      terminalIndexes.put(terminal.name(), index);
      terminals.add(terminal.name());
    }
    return add(rule, Head.TERMINAL, index, children, TREE, terminal.origin());
  }

  private Expression add(FlatRule rule, Head head, int symbol, Expression[] arguments, Sort sort) {
    return add(rule, head, symbol, arguments, sort, Origin.NONE);
  }

  private Expression add(
      FlatRule rule, Head head, int symbol, Expression[] arguments, Sort sort, Origin origin) {
    Expression expression =
        new Expression(head, symbol, arguments, sort, rule, expressionCount++, origin);
    meter.spend(4);
    meter.retain(80);
    rule.expressions.add(expression);
    return expression;
  }

  private static Sort sortOf(Type type) {
    boolean isFunction = type instanceof Type.Arrow || type instanceof Type.Pair;
    return new Sort(isFunction, type.target() instanceof Type.Numbers);
  }

  private List<Variable> freeIn(Term.Fun fun) {
    List<Variable> free = freeVariables.get(fun);
    if (free == null) {
      Set<Variable> used = new LinkedHashSet<>();
      collectVariables(fun.body(), used);
      for (Variable bound : fun.parameters()) {
        used.remove(bound);
      }
      meter.spend(1 + used.size());
      free = List.copyOf(used);
      freeVariables.put(fun, free);
    }
    return free;
  }

  private void collectVariables(Term term, Set<Variable> used) {
    if (term instanceof Term.Parameter parameter) {
      used.add(parameter.variable());
    } else if (term instanceof Term.Fun fun) {
      used.addAll(freeIn(fun));
    } else {
      for (Term child : term.children()) {
        collectVariables(child, used);
      }
    }
  }
}
