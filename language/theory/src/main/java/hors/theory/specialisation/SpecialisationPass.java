package hors.theory.specialisation;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Rule;
import hors.theory.support.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One pass from the start symbol, which makes a rule for each instance that it reaches. */
final class SpecialisationPass {
  /** After so many copies of one rule, and each time again, one of its slots is made dynamic. */
  private static final int MOST_OF_ONE = 256;

  /** An instance with the names of its rule and of that rule's parameters. */
  record Named(RuleInstance instance, String name, List<String> parameters) {}

  final Callees callees;
  final Specialisation.Scope scope;
  final Budget budget;

  /** The names that no new parameter may hide. */
  final Set<String> symbols;

  private final FreshNames names;
  private final Map<RuleInstance, Named> named = new HashMap<>();
  private final List<Named> reached = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Callee, List<RuleInstance>> byCallee = new LinkedHashMap<>();
  private boolean generalised;

  SpecialisationPass(
      Callees callees,
      Specialisation.Scope scope,
      Set<String> taken,
      Set<String> symbols,
      Budget budget) {
    this.callees = callees;
    this.scope = scope;
    this.symbols = symbols;
    this.budget = budget;
    names = new FreshNames(taken);
  }

  /** False if a slot was made dynamic on the way, so that the pass has to be repeated. */
  boolean run(int mostRules) {
    call(callees.of(callees.scheme.start().name()), List.of());
    while (rules.size() < reached.size()) {
      if (reached.size() > mostRules) {
        generaliseBusiest();
        return false;
      }
      rules.add(new PartialEvaluator(this, reached.get(rules.size())).rule());
    }
    return !generalised;
  }

  List<Named> reached() {
    return reached;
  }

  /** In the order of {@link #reached}. */
  List<Rule> rules() {
    return rules;
  }

  /** The rule to call in place of a callee, and what is still to be passed to it. */
  record Call(String name, List<PartialValue> arguments) {}

  /** The arguments that a partial application lacks become the last parameters of its rule. */
  Call call(Callee callee, List<PartialValue> arguments) {
    CallPatterns call = new CallPatterns(callee, arguments, budget);
    generalised |= call.generalised;
    List<ArgumentPattern> patterns = new ArrayList<>(call.patterns);
    List<String> parameters = new ArrayList<>();
    call.passed.forEach(passed -> parameters.add(passed.name()));
    for (int i = arguments.size(); i < callee.arguments.size(); i++) {
      budget.spend(1);
      patterns.add(new ArgumentPattern.Hole(callee.arguments.get(i)));
      parameters.add(callee.slots.get(i).name);
    }
    Named target =
        named.computeIfAbsent(new RuleInstance(callee, patterns), key -> add(key, parameters));
    return new Call(target.name, call.passed.stream().map(CallPatterns.Passed::value).toList());
  }

  private Named add(RuleInstance instance, List<String> parameters) {
    Callee callee = instance.callee();
    String name = instance.isOriginal() ? callee.name() : names.fresh(instance.name());
    List<RuleInstance> siblings = byCallee.computeIfAbsent(callee, key -> new ArrayList<>());
    siblings.add(instance);
    if (siblings.size() % MOST_OF_ONE == 0) {
      generaliseMostVaried(siblings);
    }
    Named added = new Named(instance, name, parameters);
    reached.add(added);
    return added;
  }

  private void generaliseBusiest() {
    int most = byCallee.values().stream().mapToInt(List::size).max().orElseThrow();
    byCallee.values().stream()
        .filter(siblings -> 2 * siblings.size() > most)
        .forEach(this::generaliseMostVaried);
    if (!generalised) {
      throw new Budget.Exceeded();
    }
  }

  /** Makes dynamic the slot in which these instances of one callee have the most patterns. */
  private void generaliseMostVaried(List<RuleInstance> siblings) {
    Map<ParameterSlot, Set<ArgumentPattern.Known>> seen = new LinkedHashMap<>();
    siblings.forEach(sibling -> collect(sibling.callee(), sibling.patterns(), seen));
    seen.keySet().stream()
        .max(Comparator.comparingInt(slot -> requireNonNull(seen.get(slot)).size()))
        .ifPresent(
            slot -> {
              slot.binding = ParameterSlot.Binding.DYNAMIC;
              generalised = true;
            });
  }

  private void collect(
      ClosureHead head,
      List<ArgumentPattern> patterns,
      Map<ParameterSlot, Set<ArgumentPattern.Known>> seen) {
    budget.spend(patterns.size());
    for (int i = 0; i < patterns.size(); i++) {
      if (patterns.get(i) instanceof ArgumentPattern.Known known) {
        if (head instanceof Callee callee
            && callee.slots.get(i).binding == ParameterSlot.Binding.STATIC) {
          seen.computeIfAbsent(callee.slots.get(i), slot -> new HashSet<>()).add(known);
        }
        collect(known.head(), known.arguments(), seen);
      }
    }
  }
}
