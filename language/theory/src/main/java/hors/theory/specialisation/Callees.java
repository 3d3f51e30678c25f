package hors.theory.specialisation;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The rules and {@code _fun}s of a scheme as callees. What is learnt of their slots stays here. */
final class Callees {
  final TypedScheme scheme;
  private final BiPredicate<Rule, Integer> isStatic;
  private final Budget budget;
  private final Map<String, Callee> rules = new HashMap<>();
  private final IdentityHashMap<Term.Fun, Callee> funs = new IdentityHashMap<>();

  Callees(TypedScheme scheme, BiPredicate<Rule, Integer> isStatic, Budget budget) {
    this.scheme = scheme;
    this.isStatic = isStatic;
    this.budget = budget;
  }

  Callee of(String name) {
    Callee callee = rules.get(name);
    if (callee == null) {
      Rule rule = scheme.rule(name);
      Type type = scheme.typeOf(rule);
      callee =
          new Callee(
              rule, false, rule.parameters(), rule.body(), type, i -> isStatic.test(rule, i));
      budget.spend(callee.slots.size());
      rules.put(name, callee);
    }
    return callee;
  }

  Callee of(Term.Fun fun, Rule owner) {
    Callee callee = funs.get(fun);
    if (callee == null) {
      List<Variable> parameters = new ArrayList<>(Terms.freeVariables(fun));
      Type type =
          Type.function(parameters.stream().map(scheme::typeOf).toList(), scheme.typeOf(fun));
      parameters.addAll(fun.parameters());
      fun.forEachSubterm(term -> budget.spend(1));
      callee = new Callee(owner, true, parameters, fun.body(), type, i -> true);
      funs.put(fun, callee);
    }
    return callee;
  }
}
