package hors.theory.reduction;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The rewriting rules for closed terms: a scheme's own, and those of its data and {@code _fun}. */
record Contraction(TypedScheme scheme) {
  /** Takes the term as its {@link Terms#spine}. */
  boolean isRedex(List<Term> spine) {
    Term head = spine.get(0);
    if (head instanceof Term.Nonterminal name) {
      return scheme.rule(name.name()).parameters().size() < spine.size();
    }
    if (head instanceof Term.Fun fun) {
      return fun.parameters().size() < spine.size();
    }
    if (head instanceof Term.Case choice) {
      return choice.scrutinee() instanceof Term.Numeral number
          && number.value() < choice.branches().size();
    }
    return head instanceof Term.Dcons dcons && dcons.pair() instanceof Term.Pair;
  }

  Term contract(Term redex) {
    List<Term> spine = Terms.spine(redex);
    Term head = spine.get(0);
    List<Term> arguments = spine.subList(1, spine.size());
    if (head instanceof Term.Nonterminal name) {
      Rule rule = scheme.rule(name.name());
      return instantiate(rule.parameters(), rule.body(), arguments);
    }
    if (head instanceof Term.Fun fun) {
      return instantiate(fun.parameters(), fun.body(), arguments);
    }
    if (head instanceof Term.Case choice) {
      return choice.branches().get(((Term.Numeral) choice.scrutinee()).value());
    }
    Term.Dcons dcons = (Term.Dcons) head;
    return Term.apply(dcons.continuation(), dcons.pair().children());
  }

  private static Term instantiate(List<Variable> parameters, Term body, List<Term> arguments) {
    Map<Variable, Term> values = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i), arguments.get(i));
    }
    return Term.apply(
        substitute(body, values, new IdentityHashMap<>()),
        arguments.subList(parameters.size(), arguments.size()));
  }

  /**
   * The values are closed, so no binder can capture a variable of theirs. A term that stands in
   * many places is visited once.
   */
  private static Term substitute(
      Term term, Map<Variable, Term> values, IdentityHashMap<Term, Term> done) {
    Term known = done.get(term);
    if (known != null) {
      return known;
    }
    if (term instanceof Term.Parameter use) {
      return values.getOrDefault(use.variable(), term);
    }
    // Earlier steps can put a copy of a `_fun` inside itself, where it binds its variables anew.
    if (term instanceof Term.Fun fun && fun.parameters().stream().anyMatch(values::containsKey)) {
      return term;
    }
    List<Term> children = new ArrayList<>();
    for (Term child : term.children()) {
      children.add(substitute(child, values, done));
    }
    Term result = Terms.withChildren(term, children);
    done.put(term, result);
    return result;
  }
}
