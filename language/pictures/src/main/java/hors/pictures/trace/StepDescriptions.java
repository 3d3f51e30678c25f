package hors.pictures.trace;

import hors.analysis.result.Analysis;
import hors.pictures.LabelText;
import hors.pictures.graph.NodeLabels;
import hors.syntax.pda.AutomatonPrinter;
import hors.syntax.text.PrintableText;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.HigherOrderStack;
import hors.theory.graph.GraphNode;
import hors.theory.traversal.Occurrence;
import hors.theory.traversal.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says in words what a step does. */
final class StepDescriptions {
  private static final int LONGEST_TRANSITION = 200;

  private StepDescriptions() {}

  /** The kind of node that the machine is at, with the letter of its move. */
  static String name(Step.Rule rule) {
    String node =
        switch (rule) {
          case L -> "lambda";
          case A -> "application";
          case S -> "terminal";
          case V0 -> "ground variable";
          case V1 -> "higher-order variable";
        };
    return node + " (" + rule + ")";
  }

  static String of(Step step) {
    GraphNode node = step.node();
    String name = NodeLabels.text(node);
    return switch (step.rule()) {
      case L -> "Push the body of " + name + ".";
      case A ->
          "Call "
              + LabelText.shown(node.firstChild().rule())
              + ": push its root, linked to this @.";
      case S ->
          "Emit "
              + name
              + (node.arguments().isEmpty() ? ", a leaf." : " and go on in one of its children.");
      case V0, V1 -> {
        String copy = node.order() == 0 ? "" : "push" + step.graph().copyOrder(node) + "; ";
        String pop = "pop1" + (node.span() == 1 ? "" : "^" + node.span());
        String rest =
            step.successors().isEmpty()
                ? "There is no argument " + node.place() + " there, so the run is stuck."
                : "Then push argument " + node.place() + " of the node on top.";
        yield "Look up %s: %s to its binder %s; collapse. %s"
            .formatted(name, copy + pop, NodeLabels.text(node.binder()), rest);
      }
    };
  }

  /** Why a pop cannot stand in for this collapse. */
  static String of(Step.Collapse collapse) {
    HigherOrderStack<Occurrence> before = collapse.before();
    return "The link of %s has height %s, so collapse is pop%s^%s. A PDA would do one pop%s."
        .formatted(
            NodeLabels.text(before.top().node()),
            before.linkHeight(),
            before.linkOrder(),
            before.linkHeight(),
            before.linkOrder());
  }

  static String of(Configuration configuration) {
    if (configuration.transition().isEmpty()) {
      return "There is no transition, so the run is stuck.";
    }
    String text = AutomatonPrinter.transition(configuration.transition().orElseThrow());
    String cut =
        text.length() > LONGEST_TRANSITION ? text.substring(0, LONGEST_TRANSITION) + "…" : text;
    return PrintableText.of(cut)
        + (configuration.isStuck() ? " (undefined on this stack: stuck)" : "");
  }

  /** The line of the transition that applies, from 1. */
  static Optional<Integer> line(TraceStep step, Analysis source) {
    return source.findSpan(step.origin()).map(span -> source.lines().line(span.start()) + 1);
  }

  /** The three views of a traversal, by their names. */
  static Map<String, List<Occurrence>> views(Occurrence end) {
    Map<String, List<Occurrence>> views = new LinkedHashMap<>();
    views.put("P-view", end.pView());
    views.put("O-view", end.oView());
    views.put("Long O-view", end.longOView());
    return views;
  }
}
