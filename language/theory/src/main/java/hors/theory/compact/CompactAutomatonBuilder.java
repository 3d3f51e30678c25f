package hors.theory.compact;

import static java.util.Objects.requireNonNull;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.Transition;
import hors.theory.compact.CompactAutomaton.Kind;
import hors.theory.compact.CompactAutomaton.Section;
import hors.theory.compact.SubtermActions.Action;
import hors.theory.compact.SubtermActions.CallSite;
import hors.theory.compact.SubtermActions.Enter;
import hors.theory.compact.SubtermActions.Fetch;
import hors.theory.compact.SubtermActions.NextState;
import hors.theory.compact.SubtermActions.SharedState;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Term;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the states and symbols after the scheme's rules and calls, and lists their transitions. */
final class CompactAutomatonBuilder {
  private final ComputationGraph graph;
  private final boolean collapsible;
  private final SubtermActions actions;
  private final FreshNames names;

  /** The states that get a transition, each with its name. */
  private final Map<Action, String> stateNames = new HashMap<>();

  private final List<SharedState> states = new ArrayList<>();
  private final Map<String, String> ruleStates = new HashMap<>();
  private final Map<Integer, String> fetchStates = new TreeMap<>();
  private final Map<CallSite, String> siteNames = new HashMap<>();

  CompactAutomatonBuilder(ComputationGraph graph, boolean collapsible) {
    this.graph = graph;
    this.collapsible = collapsible;
    actions = new SubtermActions(graph, collapsible);
    names = new FreshNames(graph.rules());
  }

  CompactAutomaton build() {
    String bottom = names.fresh("bottom");
    nameStates();
    List<CallSite> sites = new ArrayList<>(actions.sites());
    sites.sort(Comparator.comparingInt(site -> site.rank));
    sites.forEach(site -> siteNames.put(site, names.fresh(callName(site.lambda))));
    Map<String, List<Section>> byRule = new HashMap<>();
    for (SharedState state : states) {
      add(section(state), byRule);
    }
    for (CallSite site : sites) {
      add(section(site), byRule);
    }
    List<Section> sections = new ArrayList<>();
    graph.rules().forEach(rule -> sections.addAll(byRule.getOrDefault(rule, List.of())));
    sections.addAll(missingBranches(sites, bottom));
    List<Transition> transitions =
        sections.stream().flatMap(section -> section.transitions().stream()).toList();
    String start = stateOfRule(graph.root().rule());
    return new CompactAutomaton(
        new Automaton(collapsible, graph.order(), start, bottom, transitions), sections);
  }

  private static void add(Section section, Map<String, List<Section>> byRule) {
    byRule.computeIfAbsent(section.lambda().rule(), rule -> new ArrayList<>()).add(section);
  }

  /** The state of rule {@code F} is {@code F}, and its subterms have {@code F_1}, {@code F_2}, … */
  private void nameStates() {
    for (SharedState rule : actions.rules().values()) {
      if (!rule.action.onlyJumps()) {
        nameRuleState(rule);
      }
    }
    actions.rules().keySet().forEach(this::followJumps);
    List<SharedState> subterms = new ArrayList<>(actions.subterms());
    subterms.sort(Comparator.comparingInt(state -> state.rank));
    Map<String, Integer> counts = new HashMap<>();
    for (SharedState state : subterms) {
      if (!stateNames.containsKey(state.action)) {
        String rule = state.lambda.rule();
        stateNames.put(state.action, names.fresh(rule + "_" + counts.merge(rule, 1, Integer::sum)));
        states.add(state);
      }
    }
  }

  private void nameRuleState(SharedState rule) {
    String name = rule.lambda.rule();
    if (stateNames.putIfAbsent(rule.action, name) == null) {
      states.add(rule);
    }
    ruleStates.put(name, requireNonNull(stateNames.get(rule.action)));
  }

  /** A rule that only jumps has the state of its target. Of a loop of jumps, one state is kept. */
  private void followJumps(String first) {
    Set<String> chain = new LinkedHashSet<>();
    NextState next = new Enter(first);
    while (next instanceof Enter enter && !ruleStates.containsKey(enter.rule())) {
      SharedState rule = requireNonNull(actions.rules().get(enter.rule()));
      if (chain.add(enter.rule())) {
        next = rule.action.next().get(0);
      } else {
        nameRuleState(rule);
      }
    }
    String target = nameOf(next);
    chain.forEach(rule -> ruleStates.put(rule, target));
  }

  /** {@code F_b} for {@code F (b x)}: the callee, and what its first argument starts with. */
  private static String callName(GraphNode lambda) {
    GraphNode first = lambda.firstChild().arguments().get(0);
    String argument = first.isFresh() ? "call" : headName(first);
    // A name with both a prime and a character that needs quotes could not be written.
    return (headName(lambda) + "_" + argument).replace("'", "");
  }

  private static String headName(GraphNode lambda) {
    GraphNode head = lambda.firstChild();
    if (head.term() instanceof Term.Numeral numeral) {
      return Integer.toString(numeral.value());
    }
    return head.kind() == GraphNode.Kind.APPLICATION ? head.firstChild().rule() : head.label();
  }

  private Section section(SharedState state) {
    String name = nameOf(state);
    Kind kind = state.lambda.isPrime() ? Kind.RULE : Kind.SUBTERM;
    return new Section(
        kind, name, state.lambda, List.of(transition(name, null, state.action, state.lambda)));
  }

  private Section section(CallSite site) {
    String name = requireNonNull(siteNames.get(site));
    List<GraphNode> arguments = site.lambda.firstChild().arguments();
    List<Transition> transitions = new ArrayList<>();
    site.arguments.forEach(
        (place, action) ->
            transitions.add(
                transition(nameOf(new Fetch(place)), name, action, arguments.get(place - 1))));
    return new Section(Kind.CALL, name, site.lambda, transitions);
  }

  /**
   * A number past every branch leads to a state in which the run is stuck. It gets a transition
   * that never applies, since a state without any looks like a slip to the reader.
   */
  private List<Section> missingBranches(List<CallSite> sites, String bottom) {
    Set<Integer> answered =
        sites.stream()
            .flatMap(site -> site.arguments.keySet().stream())
            .collect(Collectors.toSet());
    List<Section> sections = new ArrayList<>();
    GraphNode root = graph.root();
    fetchStates.forEach(
        (place, name) -> {
          if (!answered.contains(place)) {
            var never =
                new Transition(name, bottom, List.of(), new Ending.Goto(name), root.origin());
            sections.add(new Section(Kind.MISSING_BRANCH, name, root, List.of(never)));
          }
        });
    return sections;
  }

  private Transition transition(
      String state, @Nullable String symbol, Action action, GraphNode lambda) {
    Cancellation.check();
    List<Operation> operations = new ArrayList<>(action.before());
    if (action.push() != null) {
      String site = requireNonNull(siteNames.get(action.push().site()));
      operations.add(new Operation.PushSymbol(site, action.push().linkOrder()));
    }
    operations.addAll(action.after());
    List<String> next = action.next().stream().map(this::nameOf).toList();
    Ending ending =
        action.terminal() == null
            ? new Ending.Goto(next.get(0))
            : new Ending.Emit(action.terminal(), next);
    return new Transition(state, symbol, operations, ending, lambda.firstChild().origin());
  }

  private String nameOf(NextState state) {
    if (state instanceof Fetch fetch) {
      return fetchStates.computeIfAbsent(fetch.place(), place -> names.fresh("arg" + place));
    }
    return state instanceof Enter enter
        ? stateOfRule(enter.rule())
        : requireNonNull(stateNames.get(((SharedState) state).action));
  }

  private String stateOfRule(String rule) {
    return requireNonNull(ruleStates.get(rule));
  }
}
