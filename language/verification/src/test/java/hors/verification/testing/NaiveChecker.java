package hors.verification.testing;

import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides an automaton that accepts every infinite path by the definition: the states that reject
 * are a least fixed point over the terms as written. A function is known by its whole table, so
 * this is only for small problems. It shares no flattening, flow analysis or negation with the
 * engines.
 */
public final class NaiveChecker {
  private static final int MOST_WORK = 20_000;

  /**
   * A value that takes arguments. Any other is a set: of the states that reject, or of a number.
   */
  private interface Operator {
    Object apply(Object argument);
  }

  private record Call(String rule, List<Object> arguments) {}

  private final TypedScheme scheme;
  private final AcceptanceOracle oracle;
  private final Budget budget = new Budget(MOST_WORK);
  private final Map<Call, Object> results = new LinkedHashMap<>();
  private final Map<Type, List<Object>> domains = new HashMap<>();

  private NaiveChecker(TypedScheme scheme, TreeAutomaton automaton) {
    this.scheme = scheme;
    oracle = new AcceptanceOracle(automaton);
  }

  /** Whether the tree is accepted; nothing if the problem is too large. */
  public static Optional<Boolean> accepts(TypedScheme scheme, TreeAutomaton automaton) {
    try {
      return Optional.of(
          !new NaiveChecker(scheme, automaton).solve().contains(automaton.initialState()));
    } catch (Budget.Exceeded e) {
      return Optional.empty();
    }
  }

  private Set<?> solve() {
    Call start = new Call(scheme.start().name(), List.of());
    results.put(start, Set.of());
    for (Map<Call, Object> before = Map.of(); !before.equals(results); ) {
      before = new LinkedHashMap<>(results);
      before.forEach((call, old) -> results.put(call, union(old, evaluate(call))));
    }
    return (Set<?>) results.get(start);
  }

  private Object evaluate(Call call) {
    Rule rule = scheme.rule(call.rule);
    Object value = abstraction(rule.parameters(), rule.body(), Map.of());
    List<Type> types = scheme.typeOf(rule).argumentsWithContinuation();
    for (int i = 0; i < types.size(); i++) {
      value = apply(value, lookingUp(call.arguments.get(i), types.get(i)));
    }
    return value;
  }

  private Object value(Term term, Map<Variable, Object> scope) {
    budget.spend(1);
    if (term instanceof Term.Parameter parameter) {
      return scope.get(parameter.variable());
    } else if (term instanceof Term.Numeral numeral) {
      return Set.of(numeral.value());
    } else if (term instanceof Term.Fun fun) {
      return abstraction(fun.parameters(), fun.body(), scope);
    } else if (term instanceof Term.Terminal terminal) {
      return curried(scheme.typeOf(term), List.of(), children -> node(terminal.name(), children));
    } else if (term instanceof Term.Nonterminal name) {
      return curried(
          scheme.typeOf(term),
          List.of(),
          tables -> results.computeIfAbsent(new Call(name.name(), tables), call -> Set.of()));
    }
    List<Object> parts = term.children().stream().map(child -> value(child, scope)).toList();
    if (term instanceof Term.Pair) {
      return (Operator) next -> apply(apply(next, parts.get(0)), parts.get(1));
    } else if (term instanceof Term.Case) {
      return ((Set<?>) parts.get(0))
          .stream()
              .map(number -> (Integer) number + 1)
              .filter(branch -> branch < parts.size())
              .map(parts::get)
              .reduce(Set.of(), NaiveChecker::union);
    }
    return parts.stream().reduce(NaiveChecker::apply).orElseThrow();
  }

  private Object node(String label, List<Object> children) {
    return oracle.statesThatReject(
        label, move -> !((Set<?>) children.get(move.child() - 1)).contains(move.state()));
  }

  private Object abstraction(List<Variable> variables, Term body, Map<Variable, Object> scope) {
    if (variables.isEmpty()) {
      return value(body, scope);
    }
    return (Operator)
        argument -> {
          Map<Variable, Object> inner = new HashMap<>(scope);
          inner.put(variables.get(0), argument);
          return abstraction(variables.subList(1, variables.size()), body, inner);
        };
  }

  /** Collects the tables of all the arguments of a type, and then gives them to {@code body}. */
  private Object curried(Type type, List<Object> given, Function<List<Object>, Object> body) {
    List<Type> types = type.argumentsWithContinuation();
    if (given.size() == types.size()) {
      return body.apply(given);
    }
    return (Operator)
        argument -> curried(type, with(given, table(argument, types.get(given.size()))), body);
  }

  /** A value that can be compared: a function becomes the map of all its results. */
  private Object table(Object value, Type type) {
    List<Type> types = type.argumentsWithContinuation();
    if (types.isEmpty()) {
      return value;
    }
    Map<Object, Object> table = new HashMap<>();
    for (List<Object> tuple : product(types.stream().map(this::domain).toList())) {
      Object result = value;
      for (int i = 0; i < tuple.size(); i++) {
        result = apply(result, lookingUp(tuple.get(i), types.get(i)));
      }
      table.put(tuple, result);
    }
    return table;
  }

  private Object lookingUp(Object table, Type type) {
    return table instanceof Map<?, ?> map ? curried(type, List.of(), map::get) : table;
  }

  /** The tables of all values of a type. */
  private List<Object> domain(Type type) {
    if (!domains.containsKey(type)) {
      List<Object> results =
          subsets(
              type.target() instanceof Type.Numbers numbers
                  ? IntStream.range(0, numbers.width()).boxed().toList()
                  : List.copyOf(oracle.states()));
      List<Type> types = type.argumentsWithContinuation();
      List<List<Object>> tuples = product(types.stream().map(this::domain).toList());
      List<Object> tables = new ArrayList<>();
      for (List<Object> column : product(Collections.nCopies(tuples.size(), results))) {
        Map<Object, Object> table = new HashMap<>();
        IntStream.range(0, tuples.size()).forEach(i -> table.put(tuples.get(i), column.get(i)));
        tables.add(types.isEmpty() ? column.get(0) : table);
      }
      domains.put(type, tables);
    }
    return domains.get(type);
  }

  private List<Object> subsets(List<?> items) {
    List<Object> all = new ArrayList<>(List.of(Set.of()));
    for (Object item : items) {
      budget.spend(all.size());
      all.addAll(all.stream().map(set -> union(set, Set.of(item))).toList());
    }
    return all;
  }

  private List<List<Object>> product(List<List<Object>> factors) {
    List<List<Object>> tuples = List.of(List.of());
    for (List<Object> factor : factors) {
      budget.spend((long) tuples.size() * factor.size());
      tuples =
          tuples.stream().flatMap(tuple -> factor.stream().map(last -> with(tuple, last))).toList();
    }
    return tuples;
  }

  private static List<Object> with(List<Object> first, Object last) {
    return Stream.concat(first.stream(), Stream.of(last)).toList();
  }

  private static Object apply(Object function, Object argument) {
    return ((Operator) function).apply(argument);
  }

  private static Object union(Object first, Object second) {
    Set<Object> all = new HashSet<>((Set<?>) first);
    all.addAll((Set<?>) second);
    return all;
  }
}
