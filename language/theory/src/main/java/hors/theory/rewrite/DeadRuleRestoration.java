package hors.theory.rewrite;

import hors.theory.inference.Inference;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts the user's dead rules back into a specialised scheme, which has only the live ones. */
final class DeadRuleRestoration {
  private final TypedScheme written;
  private final TypedScheme specialised;

  private DeadRuleRestoration(TypedScheme written, TypedScheme specialised) {
    this.written = written;
    this.specialised = specialised;
  }

  /**
   * The scheme with all the dead rules and the rules that they call, and then with only those that
   * stay within an order. Nothing if none is missing.
   */
  static Stream<TypedScheme> of(TypedScheme written, TypedScheme specialised, int order) {
    DeadRuleRestoration restoration = new DeadRuleRestoration(written, specialised);
    return Stream.of(Integer.MAX_VALUE, order)
        .map(restoration::missingUpTo)
        .distinct()
        .filter(names -> !names.isEmpty())
        .map(names -> Inference.of(restoration.with(names)))
        .filter(inference -> inference.errors().isEmpty())
        .map(Inference::typed);
  }

  private Set<String> missingUpTo(int order) {
    List<Rule> tooHigh = new ArrayList<>();
    List<Rule> missing =
        written.rules().stream()
            .filter(rule -> specialised.findRule(rule.name()).isEmpty())
            .toList();
    missing.stream().filter(rule -> written.typeOf(rule).order() > order).forEach(tooHigh::add);
    Set<String> out = DeadRuleCallers.among(missing, tooHigh);
    Set<String> names = new HashSet<>();
    Deque<Rule> queue = new ArrayDeque<>();
    missing.stream()
        .filter(rule -> !written.isLive(rule) && !out.contains(rule.name()))
        .forEach(queue::add);
    while (!queue.isEmpty()) {
      Rule rule = queue.remove();
      if (specialised.findRule(rule.name()).isEmpty() && names.add(rule.name())) {
        Terms.mentions(rule.body()).forEach(mention -> queue.add(written.rule(mention.name())));
      }
    }
    return names;
  }

  /** Each rule goes back to its place: before its copies, and before the rules written after it. */
  private Scheme with(Set<String> names) {
    IdentityHashMap<Origin, Integer> places = new IdentityHashMap<>();
    for (int i = 0; i < written.rules().size(); i++) {
      places.put(written.rules().get(i).origin(), i);
    }
    places.remove(Origin.NONE);
    Deque<Rule> restored =
        new ArrayDeque<>(
            written.rules().stream().filter(rule -> names.contains(rule.name())).toList());
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : specialised.rules()) {
      int place = places.getOrDefault(rule.origin(), -1);
      while (!restored.isEmpty() && written.calls().indexOf(restored.element().name()) <= place) {
        rules.add(restored.remove());
      }
      rules.add(rule);
    }
    rules.addAll(restored);
    List<Declaration> declarations = new ArrayList<>(specialised.scheme().declarations());
    written.scheme().declarations().stream()
        .filter(given -> given.symbol() instanceof Term.Nonterminal && names.contains(given.name()))
        .forEach(declarations::add);
    return new Scheme(rules, declarations);
  }
}
