package hors.analysis.result;

import hors.syntax.text.Span;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A counterexample with places in the user's file.
 *
 * @param nodes depth first, so each comes after its parent
 * @param complete false if it was cut, and is only the start of a rejected prefix
 */
public record PlacedCounterexample(List<Node> nodes, boolean complete) {
  /**
   * A node of the rejected prefix.
   *
   * @param parent an index among the nodes, and -1 for the root
   * @param child which child of its parent it is, from 1; 0 for the root
   * @param span the terminal that produced it
   * @param next its children that are in the prefix
   * @param transitions those that apply to it, in any of its states
   * @param rejected whether a state rejects it whatever its children are
   */
  public record Node(
      int parent,
      int child,
      String label,
      Span span,
      List<Integer> next,
      List<String> states,
      List<Span> transitions,
      boolean rejected) {
    /** Such as {@code child 2}; empty at a leaf of the prefix. */
    public String descent() {
      String numbers = next.stream().map(String::valueOf).collect(Collectors.joining(", "));
      return next.isEmpty() ? "" : (next.size() == 1 ? "child " : "children ") + numbers;
    }

    /** Such as {@code in state free}. */
    public String reading() {
      return (states.size() == 1 ? "in state " : "in states ") + String.join(", ", states);
    }

    /** Such as {@code `br` in state free, on to child 2}. */
    public String description() {
      return "`" + label + "` " + reading() + (next.isEmpty() ? "" : ", on to " + descent());
    }
  }

  /** A node that stands in no text is shown at {@code otherwise}. */
  public static PlacedCounterexample of(Counterexample found, Analysis file, Span otherwise) {
    List<Node> nodes = new ArrayList<>();
    for (Counterexample.Node node : found.nodes()) {
      List<Counterexample.Reading> readings = node.readings();
      nodes.add(
          new Node(
              node.parent(),
              node.child(),
              node.label(),
              file.findSpan(node.origin()).orElse(otherwise),
              new ArrayList<>(1),
              readings.stream().map(Counterexample.Reading::state).toList(),
              readings.stream()
                  .flatMap(reading -> reading.line().stream())
                  .flatMap(line -> file.findSpan(line).stream())
                  .toList(),
              readings.stream().anyMatch(Counterexample.Reading::rejects)));
      if (node.parent() >= 0) {
        nodes.get(node.parent()).next.add(node.child());
      }
    }
    return new PlacedCounterexample(List.copyOf(nodes), found.complete());
  }

  /** Whether no node has two children in it. */
  public boolean isPath() {
    return nodes.stream().allMatch(node -> node.next.size() < 2);
  }

  /** The indices from the root down to the first rejected node; with none, to the last node. */
  public List<Integer> route() {
    int end =
        IntStream.range(0, nodes.size())
            .filter(i -> nodes.get(i).rejected)
            .findFirst()
            .orElse(nodes.size() - 1);
    List<Integer> route = new ArrayList<>();
    for (int index = end; index >= 0; index = nodes.get(index).parent) {
      route.add(index);
    }
    Collections.reverse(route);
    return route;
  }

  /** How many nodes {@link #ends} leaves out. */
  public int leftOut(int eachEnd) {
    return Math.max(0, nodes.size() - 2 * eachEnd);
  }

  /** So many of the first nodes, and as many of the last. */
  public List<Node> ends(int eachEnd) {
    List<Node> kept = new ArrayList<>(nodes);
    if (leftOut(eachEnd) > 0) {
      kept.subList(eachEnd, nodes.size() - eachEnd).clear();
    }
    return kept;
  }
}
