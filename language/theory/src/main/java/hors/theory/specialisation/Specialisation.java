package hors.theory.specialisation;

import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Copies each rule for the closures that reach its static slots, and passes the free variables of
 * those closures in their place. The tree stays the same.
 */
public final class Specialisation {
  /** How many rules a pass may add, besides a few for each that is written. */
  private static final int MOST_NEW_RULES = 3_000;

  /**
   * How far to go.
   *
   * @param isStatic whether a rule is copied for its argument of that index
   * @param whole whether to simplify all rules, or leave alone those that no closure passes through
   */
  public record Scope(BiPredicate<Rule, Integer> isStatic, boolean whole) {
    public static final Scope EVERYTHING = new Scope((rule, index) -> true, true);

    public static Scope only(BiPredicate<Rule, Integer> isStatic) {
      return new Scope(isStatic, false);
    }
  }

  private Specialisation() {}

  /**
   * The rules that the start symbol reaches. A copy stands after the rule that it is of, or in its
   * place, and has its origin. A rule that does not change is the same object.
   *
   * @param taken the names that no copy may have
   */
  public static Scheme of(TypedScheme scheme, Scope scope, Set<String> taken, Budget budget) {
    Callees callees = new Callees(scheme, scope.isStatic, budget);
    UnusedSlots.mark(callees);
    Set<String> symbols = new HashSet<>(scheme.terminals().keySet());
    scheme.rules().forEach(rule -> symbols.add(rule.name()));
    Set<String> names = scheme.scheme().names();
    names.addAll(taken);
    while (true) {
      SpecialisationPass pass = new SpecialisationPass(callees, scope, names, symbols, budget);
      if (pass.run(MOST_NEW_RULES + 4 * scheme.rules().size())) {
        return inWrittenOrder(scheme, pass);
      }
    }
  }

  private static Scheme inWrittenOrder(TypedScheme scheme, SpecialisationPass pass) {
    Map<String, List<Rule>> groups = new HashMap<>();
    Set<String> originals = new HashSet<>();
    for (int i = 0; i < pass.rules().size(); i++) {
      RuleInstance instance = pass.reached().get(i).instance();
      String source = instance.callee().rule.name();
      List<Rule> group = groups.computeIfAbsent(source, name -> new ArrayList<>());
      group.add(instance.isOriginal() ? 0 : group.size(), pass.rules().get(i));
      if (instance.isOriginal()) {
        originals.add(source);
      }
    }
    // A rule that has only lost parameters, and at every call, keeps its name.
    Map<String, String> kept = new HashMap<>();
    for (SpecialisationPass.Named named : pass.reached()) {
      Callee callee = named.instance().callee();
      if (!callee.isFun && !originals.contains(callee.name()) && named.instance().knowsNothing()) {
        kept.putIfAbsent(callee.name(), named.name());
      }
    }
    Map<String, String> renamed = new HashMap<>();
    kept.forEach((name, copy) -> renamed.put(copy, name));
    List<Rule> rules = new ArrayList<>();
    scheme
        .rules()
        .forEach(
            rule ->
                groups
                    .getOrDefault(rule.name(), List.of())
                    .forEach(made -> rules.add(rename(made, renamed))));
    List<Declaration> declarations =
        scheme.scheme().declarations().stream()
            .filter(
                given ->
                    scheme.findRule(given.name()).isEmpty() || originals.contains(given.name()))
            .toList();
    return new Scheme(rules, declarations);
  }

  private static Rule rename(Rule rule, Map<String, String> names) {
    Rule named =
        names.containsKey(rule.name())
            ? new Rule(names.get(rule.name()), rule.parameters(), rule.body(), rule.origin())
            : rule;
    return Terms.renameMentions(
        named, mention -> names.getOrDefault(mention.name(), mention.name()));
  }
}
