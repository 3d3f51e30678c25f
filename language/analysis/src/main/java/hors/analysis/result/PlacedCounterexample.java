package hors.analysis.result;

import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.HyphenatedId;
import hors.syntax.text.Span;
import hors.verification.Decision;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A counterexample with places in the user's file.
 *
 * @param nodes depth first, so each comes after its parent
 * @param complete false if it is only the top of one that is too long, or infinite
 * @param loopsTo for a loop, the index of the node that the last one repeats, and else -1
 * @param doubtfulTransitions the places of the doubts about transitions that it takes
 */
public record PlacedCounterexample(
    List<Node> nodes,
    boolean complete,
    Ending ending,
    int loopsTo,
    List<Span> doubtfulTransitions) {
  /** A shorter counterexample is shown whole. */
  private static final int SHORT = 12;

  private static final int SHORTEST_FOLD = 3;
  private static final int MOST_NAMES = 6;
  private static final int LAST_CALLS = 8;

  /** What the nodes amount to. */
  public enum Ending implements HyphenatedId {
    /** They are enough, whatever lies below them. */
    REJECTED,
    LOOP,
    INFINITE
  }

  /**
   * A call that rewriting unfolds.
   *
   * @param caller the rule in which it is written
   */
  public record Call(String rule, Span span, String caller) {}

  /**
   * How a node came about.
   *
   * @param rule the one in which its terminal was used; empty in an automaton
   * @param calls those between its parent and it, less {@code callsOmitted} in the middle
   * @param use where its terminal was used, if it came there as a parameter
   */
  public record Rewriting(String rule, List<Call> calls, long callsOmitted, Optional<Span> use) {}

  /**
   * A node of the counterexample.
   *
   * @param parent an index among the nodes, and -1 for the root
   * @param child which child of its parent it is, from 1; 0 for the root
   * @param label {@code _bottom} for a place where no node appears
   * @param span the terminal that produced it
   * @param next its children that are in the counterexample
   * @param states those of an automaton in which it is read; none for a formula
   * @param owed the parts of a formula that fail from here
   * @param transitions those that apply to it, in any of its states
   * @param rejected whether the property fails at it, whatever else the counterexample has below
   * @param isNotable whether a state changes at it, or a formula speaks of it
   */
  public record Node(
      int parent,
      int child,
      String label,
      Span span,
      List<Integer> next,
      List<String> states,
      List<String> owed,
      List<Span> transitions,
      boolean rejected,
      boolean isNotable,
      Rewriting rewriting) {
    /** The place to look at first: a terminal that was only passed in says little. */
    public Span place() {
      return rewriting.use.orElse(span);
    }

    /** Such as {@code child 2}; empty at a leaf of the prefix. */
    public String descent() {
      return next.isEmpty() ? "" : (next.size() == 1 ? "child " : "children ") + listed(next, ", ");
    }

    /** Such as {@code in state free}, or {@code owes F unlock}. */
    public String reading() {
      if (states.isEmpty()) {
        return owed.isEmpty() ? "" : "owes " + listed(owed, " or ");
      }
      return (states.size() == 1 ? "in state " : "in states ") + listed(states, ", ");
    }

    /** Such as {@code `br` in state free, on to child 2, in rule `Repeat`}. */
    public String description() {
      return ("`" + label + "` " + reading()).strip()
          + (next.isEmpty() ? "" : ", on to " + descent())
          + (rewriting.rule.isEmpty() ? "" : ", in rule `" + rewriting.rule + "`");
    }
  }

  /** The nodes from {@code start} up to {@code end}, which is not one of them. */
  public record Run(int start, int end) {
    public int size() {
      return end - start;
    }
  }

  public static PlacedCounterexample of(
      Decision.Violated found, Analysis file, WrittenProperty property) {
    return new CounterexamplePlaces(found, file, property).place();
  }

  /** Whether no node has two children in it. */
  public boolean isPath() {
    return nodes.stream().allMatch(node -> node.next.size() < 2);
  }

  /** The indices from the root down to the first rejected node; with none, to the last node. */
  public List<Integer> route() {
    return routeTo(
        IntStream.range(0, nodes.size())
            .filter(i -> nodes.get(i).rejected && ending == Ending.REJECTED)
            .findFirst()
            .orElse(nodes.size() - 1));
  }

  public List<Integer> routeTo(int end) {
    List<Integer> route = new ArrayList<>();
    for (int index = end; index >= 0; index = nodes.get(index).parent) {
      route.add(index);
    }
    Collections.reverse(route);
    return route;
  }

  /** What to look at before the path: a terminal that was passed in, and a doubtful transition. */
  public List<RelatedPlace> hints() {
    List<RelatedPlace> hints = new ArrayList<>();
    Optional<Node> end = nodes.stream().filter(Node::rejected).findFirst();
    end.filter(node -> node.rewriting.use.isPresent())
        .ifPresent(
            node -> {
              hints.add(
                  new RelatedPlace(
                      node.place(), "`" + node.label + "` is used here, as a parameter"));
              hints.add(new RelatedPlace(node.span, "`" + node.label + "` was passed in here"));
            });
    doubtfulTransitions.forEach(
        doubt ->
            hints.add(
                new RelatedPlace(doubt, "the path takes this transition, which may be a slip")));
    return hints;
  }

  /** The last few calls on the {@link #route}, in their order. A call that repeats stands once. */
  public List<Call> lastCalls() {
    Deque<Call> calls = new ArrayDeque<>();
    List<Integer> route = route();
    for (int i = route.size() - 1; i >= 0 && calls.size() < LAST_CALLS; i--) {
      List<Call> ofNode = nodes.get(route.get(i)).rewriting.calls;
      for (int j = ofNode.size() - 1; j >= 0 && calls.size() < LAST_CALLS; j--) {
        if (!ofNode.get(j).equals(calls.peekFirst())) {
          calls.addFirst(ofNode.get(j));
        }
      }
    }
    return List.copyOf(calls);
  }

  /**
   * All nodes in their order. A run of more than one is a stretch of a long path on which nothing
   * happens to the property, and is best shown folded.
   */
  public List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int start = 0; start < nodes.size(); start = runs.get(runs.size() - 1).end) {
      int end = start;
      while (nodes.size() > SHORT && end < nodes.size() && isUneventful(end)) {
        end++;
      }
      runs.add(new Run(start, end - start >= SHORTEST_FOLD ? end : start + 1));
    }
    return runs;
  }

  private boolean isUneventful(int index) {
    Node node = nodes.get(index);
    return index > 0
        && index != loopsTo
        && !node.isNotable
        && !node.rejected
        && node.next.size() == 1
        && nodes.get(node.parent).next.size() == 1;
  }

  /** Such as {@code 12 nodes (br, work) in state held, in Work}. */
  public String summary(Run run) {
    List<Node> folded = nodes.subList(run.start, run.end);
    List<String> rules =
        folded.stream()
            .map(node -> node.rewriting.rule)
            .filter(rule -> !rule.isEmpty())
            .distinct()
            .toList();
    String labels = listed(folded.stream().map(Node::label).distinct().toList(), ", ");
    return (run.size() + " nodes (" + labels + ")")
        + (rules.isEmpty() ? "" : " in " + listed(rules, ", "));
  }

  /** So many of the first items, and as many of the last. */
  public static <T> List<T> ends(List<T> items, int eachEnd) {
    List<T> kept = new ArrayList<>(items);
    if (items.size() > 2 * eachEnd) {
      kept.subList(eachEnd, items.size() - eachEnd).clear();
    }
    return kept;
  }

  /** The first few items, and how many more there are. */
  public static String listed(List<?> items, String separator) {
    String first =
        items.stream()
            .limit(MOST_NAMES)
            .map(String::valueOf)
            .collect(Collectors.joining(separator));
    return items.size() > MOST_NAMES
        ? first + " and " + (items.size() - MOST_NAMES) + " more"
        : first;
  }
}
