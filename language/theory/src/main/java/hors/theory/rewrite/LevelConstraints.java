package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the constraints that the operand rule puts on levels, from the η-long form of the rules.
 */
final class LevelConstraints {
  final List<TypePosition> positions = new ArrayList<>();
  final List<LevelConstraint> all = new ArrayList<>();

  /** The position of each rule, and of each {@code _fun} that stands as a head. */
  final IdentityHashMap<Object, TypePosition> roots = new IdentityHashMap<>();

  /** The operands that are more than a variable and no tree. */
  final List<Closure> closures = new ArrayList<>();

  /** A written operand, and the position at which it is passed. */
  record Closure(Term operand, TypePosition at) {}

  private final TypedScheme scheme;
  private final Budget budget;
  private final Map<Variable, TypePosition> variables = new HashMap<>();
  private Rule rule;

  /** An argument: a written term, or the variable of an η-expansion, which has a position. */
  private record Argument(@Nullable Term term, @Nullable TypePosition position) {}

  /** The rules must include all that they call. */
  LevelConstraints(TypedScheme scheme, List<Rule> rules, Budget budget) {
    this.scheme = scheme;
    this.budget = budget;
    rule = scheme.start();
    for (Rule next : rules) {
      rule = next;
      roots.put(next, root(scheme.typeOf(next), next.origin(), next.parameters()));
    }
    for (Rule next : rules) {
      rule = next;
      abstraction(next.parameters(), next.body(), requireNonNull(roots.get(next)), next.body());
    }
  }

  private TypePosition root(Type type, Origin origin, List<Variable> parameters) {
    return position(type, null, 0, origin, parameters);
  }

  private TypePosition position(
      Type type,
      @Nullable TypePosition parent,
      int index,
      Origin origin,
      List<Variable> parameters) {
    budget.spend(1);
    TypePosition position = new TypePosition(positions.size(), type, rule, parent, index, origin);
    positions.add(position);
    List<Type> arguments = type.argumentsWithContinuation();
    for (int i = 0; i < arguments.size(); i++) {
      Origin written = i < parameters.size() ? parameters.get(i).origin() : Origin.NONE;
      TypePosition argument = position(arguments.get(i), position, i, written, List.of());
      position.arguments.add(argument);
      all.add(new LevelConstraint(position, argument, null, null));
    }
    return position;
  }

  /** Reads {@code λ written… rest… . body rest…} at a position, and gives its free variables. */
  private Map<Variable, Term.Parameter> abstraction(
      List<Variable> written, Term body, TypePosition at, Term whole) {
    List<Argument> rest = new ArrayList<>();
    for (int i = 0; i < at.arguments.size(); i++) {
      if (i < written.size()) {
        variables.put(written.get(i), at.arguments.get(i));
      } else {
        rest.add(new Argument(null, at.arguments.get(i)));
      }
    }
    Map<Variable, Term.Parameter> free = new LinkedHashMap<>();
    application(body, rest, whole, free);
    written.forEach(free::remove);
    return free;
  }

  private void application(
      Term term, List<Argument> rest, Term whole, Map<Variable, Term.Parameter> free) {
    if (term instanceof Term.Apply || term instanceof Term.Dcons) {
      List<Term> children = term.children();
      List<Argument> arguments = written(children.subList(1, children.size()));
      arguments.addAll(rest);
      application(children.get(0), arguments, whole, free);
    } else if (term instanceof Term.Case) {
      term.children().forEach(child -> application(child, List.of(), child, free));
    } else if (term instanceof Term.Pair) {
      Argument continuation = rest.get(0);
      if (continuation.term != null) {
        application(continuation.term, written(term.children()), whole, free);
      } else {
        pass(written(term.children()), requireNonNull(continuation.position), whole, free);
      }
    } else if (term instanceof Term.Terminal) {
      for (Argument argument : rest) {
        if (argument.term != null) {
          application(argument.term, List.of(), argument.term, free);
        }
      }
    } else if (!(term instanceof Term.Numeral)) {
      pass(rest, head(term, free), whole, free);
    }
  }

  private TypePosition head(Term head, Map<Variable, Term.Parameter> free) {
    if (head instanceof Term.Parameter use) {
      free.putIfAbsent(use.variable(), use);
      return requireNonNull(variables.get(use.variable()));
    }
    if (head instanceof Term.Fun fun) {
      TypePosition root = root(scheme.typeOf(fun), fun.origin(), fun.parameters());
      roots.put(fun, root);
      abstraction(fun.parameters(), fun.body(), root, fun).forEach(free::putIfAbsent);
      return root;
    }
    return requireNonNull(roots.get(scheme.rule(((Term.Nonterminal) head).name())));
  }

  private void pass(
      List<Argument> arguments, TypePosition head, Term whole, Map<Variable, Term.Parameter> free) {
    for (int i = 0; i < arguments.size(); i++) {
      Term operand = arguments.get(i).term;
      TypePosition at = head.arguments.get(i);
      if (operand == null) {
        expand(requireNonNull(arguments.get(i).position), at, whole);
        continue;
      }
      if (!at.type.isGround() && !(operand instanceof Term.Parameter)) {
        closures.add(new Closure(operand, at));
      }
      Map<Variable, Term.Parameter> inner =
          operand instanceof Term.Fun fun
              ? abstraction(fun.parameters(), fun.body(), at, fun)
              : abstraction(List.of(), operand, at, operand);
      budget.spend(1 + inner.size());
      inner.forEach(
          (variable, use) -> {
            all.add(new LevelConstraint(requireNonNull(variables.get(variable)), at, operand, use));
            free.putIfAbsent(variable, use);
          });
    }
  }

  /** Passes an unwritten variable on; the variables of its own expansion go the other way. */
  private void expand(TypePosition variable, TypePosition at, Term whole) {
    budget.spend(1);
    all.add(new LevelConstraint(variable, at, whole, null));
    for (int i = 0; i < at.arguments.size(); i++) {
      expand(at.arguments.get(i), variable.arguments.get(i), whole);
    }
  }

  private static List<Argument> written(List<Term> terms) {
    List<Argument> arguments = new ArrayList<>();
    terms.forEach(term -> arguments.add(new Argument(term, null)));
    return arguments;
  }
}
