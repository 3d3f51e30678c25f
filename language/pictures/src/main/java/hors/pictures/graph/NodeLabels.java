package hors.pictures.graph;

import hors.pictures.Label;
import hors.pictures.Lettering;
import hors.pictures.Tone;
import hors.theory.graph.GraphNode;
import java.util.List;
import java.util.Locale;

/** How a node of the computation graph looks, in the graph and on a stack alike. */
public final class NodeLabels {
  private static final int MOST_VARIABLES = 8;

  private NodeLabels() {}

  /** Like {@link GraphNode#label}, but always short. */
  public static String text(GraphNode node) {
    if (!node.isLambda()) {
      return Lettering.shown(node.label());
    }
    List<String> variables = node.variables();
    List<String> first = variables.subList(0, Math.min(variables.size(), MOST_VARIABLES));
    return Lettering.shown(
        "λ" + String.join(" ", first) + (first.size() < variables.size() ? " …" : ""));
  }

  public static Label of(GraphNode node) {
    Tone tone =
        switch (node.kind()) {
          case LAMBDA -> Tone.LAMBDA;
          case APPLICATION -> Tone.PLAIN;
          case VARIABLE -> Tone.VARIABLE;
          case TERMINAL -> Tone.TERMINAL;
        };
    // The shape tells a terminal from a variable where there is no colour.
    Label.Shape shape = tone == Tone.TERMINAL ? Label.Shape.ROUND : Label.Shape.SQUARE;
    return new Label(text(node), "", shape, tone, hint(node));
  }

  public static String kind(GraphNode node) {
    return node.kind().name().toLowerCase(Locale.ROOT);
  }

  private static String hint(GraphNode node) {
    String where = " in " + Lettering.shown(node.rule());
    if (node.kind() == GraphNode.Kind.APPLICATION) {
      return "a call of " + Lettering.shown(node.firstChild().rule()) + where;
    }
    String binder =
        node.kind() == GraphNode.Kind.VARIABLE ? ", bound by " + text(node.binder()) : "";
    return kind(node) + " of order " + node.order() + where + binder + "; type " + node.type();
  }
}
