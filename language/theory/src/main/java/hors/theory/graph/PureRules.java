package hors.theory.graph;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.support.Cancellation;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rules of the pure scheme: the written ones, and one for each pair, number and {@code _fun}.
 */
final class PureRules {
  private record Choice(int value, Type type) {}

  private final TypedScheme scheme;
  private final Budget budget;
  private final FreshNames names;
  private final Map<Object, GraphRule> rules = new HashMap<>();
  private final IdentityHashMap<Term.Fun, GraphRule> funs = new IdentityHashMap<>();
  private final Map<String, GraphRule> byName = new LinkedHashMap<>();
  private int order = 1;

  PureRules(TypedScheme scheme, Set<String> reserved, Budget budget) {
    this.scheme = scheme;
    this.budget = budget;
    names = new FreshNames(reserved);
    for (Rule rule : scheme.rules()) {
      Cancellation.check();
      Type type = scheme.typeOf(rule);
      add(new GraphRule(rule.name(), type, rule.parameters(), rule.body(), rule.origin()));
      encode(rule.body(), rule, new LinkedHashSet<>());
    }
  }

  int order() {
    return order;
  }

  Map<String, GraphRule> rules() {
    return Collections.unmodifiableMap(byName);
  }

  /** The rule that stands for a non-terminal, a pair, a number or a {@code _fun}. */
  GraphRule ruleOf(Term head) {
    if (head instanceof Term.Nonterminal nonterminal) {
      return requireNonNull(byName.get(nonterminal.name()));
    }
    return requireNonNull(head instanceof Term.Fun fun ? funs.get(fun) : rules.get(key(head)));
  }

  private Object key(Term constructor) {
    Type type = scheme.typeOf(constructor);
    return constructor instanceof Term.Numeral numeral ? new Choice(numeral.value(), type) : type;
  }

  private void encode(Term term, Rule owner, Set<Variable> free) {
    if (term instanceof Term.Parameter parameter) {
      free.add(parameter.variable());
    } else if (term instanceof Term.Fun fun) {
      free.addAll(lift(fun, owner));
    } else {
      if (term instanceof Term.Numeral numeral) {
        rules.computeIfAbsent(key(term), key -> number(numeral));
      } else if (term instanceof Term.Pair pair) {
        rules.computeIfAbsent(key(term), key -> pair(pair));
      }
      for (Term child : term.children()) {
        encode(child, owner, free);
      }
    }
  }

  /** Makes the rule of a {@code _fun}, and returns the free variables that it takes first. */
  private List<Variable> lift(Term.Fun fun, Rule owner) {
    String name = names.fresh(owner.name() + "_fun");
    Set<Variable> used = new LinkedHashSet<>();
    encode(fun.body(), owner, used);
    fun.parameters().forEach(used::remove);
    budget.spend(used.size());
    List<Variable> free = new ArrayList<>(used);
    free.sort(Comparator.comparingInt(variable -> -scheme.typeOf(variable).order()));
    Type type = Type.function(free.stream().map(scheme::typeOf).toList(), scheme.typeOf(fun));
    List<Variable> parameters = new ArrayList<>(free);
    parameters.addAll(fun.parameters());
    funs.put(fun, add(new GraphRule(name, type, parameters, fun.body(), fun.origin())));
    return free;
  }

  private GraphRule number(Term.Numeral numeral) {
    String name = names.fresh("Number" + numeral.value());
    return add(new GraphRule(name, scheme.typeOf(numeral), List.of(), numeral, numeral.origin()));
  }

  /** {@code Pair a b k -> k a b}, once for each type of pair. */
  private GraphRule pair(Term.Pair pair) {
    Origin origin = pair.origin();
    List<Variable> parameters =
        Stream.of("a", "b", "k").map(name -> new Variable(name, origin)).toList();
    List<Term> uses = parameters.stream().<Term>map(v -> new Term.Parameter(v, origin)).toList();
    Term body = new Term.Apply(uses.get(2), uses.subList(0, 2), origin);
    Type.Pair result = (Type.Pair) scheme.typeOf(pair);
    Type type = Type.function(List.of(result.first(), result.second()), result);
    return add(new GraphRule(names.fresh("Pair"), type, parameters, body, origin));
  }

  private GraphRule add(GraphRule rule) {
    byName.put(rule.name, rule);
    order = Math.max(order, rule.type.order());
    return rule;
  }
}
