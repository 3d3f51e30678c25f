package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.StrongComponents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Breaks a cycle of level constraints by giving call sites their own copies of a rule, so that what
 * one site needs of a parameter no longer affects the others.
 */
final class RuleCopying {
  private final TypedScheme scheme;
  private final FreshNames names;
  private final Map<String, String> sources;
  private final StrongComponents recursion;

  /** The live mentions of each rule, with the index of the rule that each stands in. */
  private final Map<String, List<Site>> sites = new HashMap<>();

  private record Site(int rule, Term.Nonterminal mention) {}

  /** Rules that are copied together, and the mentions of them from outside. */
  private record Group(List<Rule> members, List<Site> entries, long cost) {}

  /** {@code sources} says which written rule each copy is of; new copies are added to it. */
  RuleCopying(TypedScheme scheme, FreshNames names, Map<String, String> sources) {
    this.scheme = scheme;
    this.names = names;
    this.sources = sources;
    recursion = scheme.calls().components();
    for (int i = 0; i < scheme.rules().size(); i++) {
      if (scheme.calls().isLive(i)) {
        for (Term.Nonterminal mention : Terms.mentions(scheme.rules().get(i).body())) {
          sites
              .computeIfAbsent(mention.name(), name -> new ArrayList<>())
              .add(new Site(i, mention));
        }
      }
    }
  }

  /** The scheme with the cheapest group on the cycle copied, if one is called from two sites. */
  Optional<Scheme> breaking(List<LevelConstraint> cycle) {
    List<Integer> owners =
        cycle.stream()
            .map(d -> scheme.calls().indexOf(d.lower().rule().name()))
            .distinct()
            .toList();
    // A whole recursion first: copying a part of one only unrolls it, which seldom ends the cycle.
    Optional<Group> group =
        cheapest(
            owners.stream()
                .map(recursion::representative)
                .distinct()
                .map(own -> group(rule -> recursion.representative(rule) == own)));
    return group
        .or(() -> cheapest(owners.stream().map(owner -> group(rule -> rule == owner))))
        .map(this::split);
  }

  private static Optional<Group> cheapest(Stream<Group> groups) {
    return groups
        .filter(group -> group.entries.size() > 1)
        .min(Comparator.comparingLong(Group::cost));
  }

  private Group group(IntPredicate isMember) {
    List<Rule> members =
        IntStream.range(0, scheme.rules().size())
            .filter(isMember)
            .mapToObj(scheme.rules()::get)
            .toList();
    List<Site> entries =
        members.stream()
            .flatMap(member -> sites.getOrDefault(member.name(), List.of()).stream())
            .filter(site -> !isMember.test(site.rule))
            .toList();
    return new Group(members, entries, (long) members.size() * entries.size());
  }

  private Scheme split(Group group) {
    if (group.cost > RepairPlan.MOST_COPIES) {
      throw new Budget.Exceeded();
    }
    IdentityHashMap<Term, String> redirected = new IdentityHashMap<>();
    Map<String, List<Rule>> copies = new HashMap<>();
    for (Site entry : group.entries.subList(1, group.entries.size())) {
      Map<String, String> renamed = new HashMap<>();
      for (Rule member : group.members) {
        String source = sources.getOrDefault(member.name(), member.name());
        String name = names.fresh(source + "_copy");
        sources.put(name, source);
        renamed.put(member.name(), name);
      }
      for (Rule member : group.members) {
        String name = requireNonNull(renamed.get(member.name()));
        Rule copy = Terms.copy(name, member.parameters(), member.body(), member.origin());
        copies
            .computeIfAbsent(member.name(), key -> new ArrayList<>())
            .add(
                Terms.renameMentions(copy, used -> renamed.getOrDefault(used.name(), used.name())));
      }
      redirected.put(entry.mention, renamed.get(entry.mention.name()));
    }
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : scheme.rules()) {
      rules.add(Terms.renameMentions(rule, used -> redirected.getOrDefault(used, used.name())));
      rules.addAll(copies.getOrDefault(rule.name(), List.of()));
    }
    return new Scheme(rules, scheme.scheme().declarations());
  }
}
