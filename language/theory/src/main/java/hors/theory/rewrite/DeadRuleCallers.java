package hors.theory.rewrite;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the callers of dead rules, which are dead too and must be removed with them. */
final class DeadRuleCallers {
  private DeadRuleCallers() {}

  static Set<String> withCallers(TypedScheme scheme, List<Rule> dead) {
    return among(scheme.rules().stream().filter(rule -> !scheme.isLive(rule)).toList(), dead);
  }

  /** The names of the dead rules, and of those that reach one of them through {@code rules}. */
  static Set<String> among(List<Rule> rules, List<Rule> dead) {
    Map<String, List<Rule>> callers = new HashMap<>();
    for (Rule rule : rules) {
      for (Term.Nonterminal mention : Terms.mentions(rule.body())) {
        callers.computeIfAbsent(mention.name(), name -> new ArrayList<>()).add(rule);
      }
    }
    Set<String> names = new HashSet<>();
    for (Deque<Rule> queue = new ArrayDeque<>(dead); !queue.isEmpty(); ) {
      String name = queue.remove().name();
      if (names.add(name)) {
        queue.addAll(callers.getOrDefault(name, List.of()));
      }
    }
    return names;
  }
}
