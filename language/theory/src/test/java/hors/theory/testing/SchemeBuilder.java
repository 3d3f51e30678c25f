package hors.theory.testing;

import hors.theory.inference.Inference;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Builds small schemes for tests that have no parser. A term is a {@link Pattern}, a name or a
 * number. As in a file, a capitalised name is a non-terminal, and any other is a parameter or else
 * a terminal.
 */
public final class SchemeBuilder {
  /** A term whose names are not yet resolved. */
  public interface Pattern {
    Term in(Map<String, Variable> scope);
  }

  private SchemeBuilder() {}

  /** The example of Blum's paper: homogeneous, but not incrementally bound. */
  public static TypedScheme paper() {
    return scheme(
        rule("S", "H", "a"),
        rule("H z", "F", apply("g", "z")),
        rule("F f", "f", apply("f", apply("F", "h"))));
  }

  /** Urzyczyn's scheme: brackets, and then a star for each one up to the last that is open. */
  public static TypedScheme urzyczyn() {
    return scheme(
        rule("S", "[", apply("D", "G", "e", apply("F", "e"))),
        rule(
            "D close stop stars",
            "br",
            apply("[", apply("D", apply("D", "close", "stop"), "stars", apply("F", "stars"))),
            apply("]", apply("close", apply("F", "stars"))),
            "stop"),
        rule("G stars", "r"),
        rule("F x", "*", "x"));
  }

  public static TypedScheme scheme(Rule... rules) {
    return Inference.ofWellTyped(new Scheme(List.of(rules)));
  }

  /** {@code rule("F x y", "g", "x", "y")} is {@code F x y -> g x y}. */
  public static Rule rule(String head, Object... body) {
    String[] parts = head.split(" ", 2);
    Term.Fun fun = (Term.Fun) fun(parts.length > 1 ? parts[1] : "", body).in(Map.of());
    return new Rule(parts[0], fun.parameters(), fun.body(), Origin.NONE);
  }

  public static Pattern apply(Object... spine) {
    return scope -> Term.apply(term(spine[0], scope), terms(spine, 1, scope));
  }

  /** {@code _case}. */
  public static Pattern select(Object scrutinee, Object... branches) {
    return scope -> new Term.Case(term(scrutinee, scope), terms(branches, 0, scope), Origin.NONE);
  }

  public static Pattern pair(Object first, Object second) {
    return scope -> new Term.Pair(term(first, scope), term(second, scope), Origin.NONE);
  }

  public static Pattern dcons(Object pair, Object continuation) {
    return scope -> new Term.Dcons(term(pair, scope), term(continuation, scope), Origin.NONE);
  }

  public static Pattern fun(String parameters, Object... body) {
    return outer -> {
      List<Variable> variables =
          Stream.of(parameters.split(" ", -1))
              .filter(name -> !name.isEmpty())
              .map(name -> new Variable(name, Origin.NONE))
              .toList();
      Map<String, Variable> scope = new HashMap<>(outer);
      variables.forEach(variable -> scope.put(variable.name(), variable));
      return new Term.Fun(variables, apply(body).in(scope), Origin.NONE);
    };
  }

  private static List<Term> terms(Object[] parts, int from, Map<String, Variable> scope) {
    return Stream.of(parts).skip(from).map(part -> term(part, scope)).toList();
  }

  private static Term term(Object part, Map<String, Variable> scope) {
    if (part instanceof Integer value) {
      return new Term.Numeral(value, Origin.NONE);
    }
    if (!(part instanceof String name)) {
      return ((Pattern) part).in(scope);
    }
    if (scope.containsKey(name)) {
      return new Term.Parameter(scope.get(name), Origin.NONE);
    }
    return Character.isUpperCase(name.charAt(0))
        ? new Term.Nonterminal(name, Origin.NONE)
        : new Term.Terminal(name, Origin.NONE);
  }
}
