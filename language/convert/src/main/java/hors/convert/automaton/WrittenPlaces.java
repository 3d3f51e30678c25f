package hors.convert.automaton;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.text.Span;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds what the user wrote for a node of a computation graph. The graph may be of a repair that
 * was printed and read again, so its terms are matched with those that the repair built.
 */
final class WrittenPlaces {
  private final SchemeAnalysis input;
  private final TypedScheme used;

  /** The places of the terms of the graph's scheme. */
  private final IdentityHashMap<Origin, Span> terms = new IdentityHashMap<>();

  private final Map<String, Span> rules = new HashMap<>();

  WrittenPlaces(SchemeAnalysis input, TypedScheme used, Scheme built) {
    this.input = input;
    this.used = used;

    built.rules().forEach(rule -> used.findRule(rule.name()).ifPresent(read -> match(rule, read)));
    // A rule that the repair added stands where it is first needed.
    for (boolean grew = true; grew; ) {
      int known = rules.size();
      used.rules().forEach(this::placeCallees);
      grew = rules.size() > known;
    }
  }

  private void match(Rule built, Rule read) {
    match(built.body(), read.body());
    input.findSpan(built.origin()).ifPresent(place -> rules.put(read.name(), place));
  }

  private void match(Term built, Term read) {
    input.findSpan(built.origin()).ifPresent(place -> terms.put(read.origin(), place));
    List<Term> made = partsOf(built);
    List<Term> found = partsOf(read);
    for (int i = 0; made.size() == found.size() && i < made.size(); i++) {
      match(made.get(i), found.get(i));
    }
  }

  private void placeCallees(Rule rule) {
    Cancellation.check();
    rule.body()
        .forEachSubterm(
            term -> {
              if (Terms.spine(term).get(0) instanceof Term.Nonterminal callee
                  && !rules.containsKey(callee.name())) {
                of(term)
                    .or(() -> Optional.ofNullable(rules.get(rule.name())))
                    .ifPresent(place -> rules.put(callee.name(), place));
              }
            });
  }

  private static List<Term> partsOf(Term term) {
    return term instanceof Term.Apply ? Terms.spine(term) : term.children();
  }

  /** The head of a rule for its root, and otherwise the subterm that the node is the top of. */
  Optional<Span> of(GraphNode node) {
    return node.isPrime() && rules.containsKey(node.rule())
        ? Optional.of(rules.get(node.rule()))
        : ofTerm(node.isLambda() ? node : node.parent().orElseThrow());
  }

  /** The body of a lambda. What the repair made up stands at the nearest term above it. */
  Optional<Span> ofTerm(GraphNode lambda) {
    return of(lambda.term())
        .or(() -> lambda.parent().flatMap(this::of))
        .or(() -> Optional.ofNullable(rules.get(lambda.rule())))
        .or(() -> Optional.ofNullable(rules.get(used.start().name())));
  }

  /** A term that the repair has wrapped stands where its first written part does. */
  private Optional<Span> of(Term term) {
    return Optional.ofNullable(terms.get(term.origin()))
        .or(() -> partsOf(term).stream().flatMap(part -> of(part).stream()).findFirst());
  }
}
