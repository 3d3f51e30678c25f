package hors.pictures.graph;

import hors.pictures.ColourRole;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.theory.graph.GraphNode;
import java.util.List;
import java.util.Locale;

/** How a node of the computation graph looks, in the graph and on a stack alike. */
public final class NodeLabels {
  private static final int MOST_VARIABLES = 8;
  private static final int LONGEST_BRIEF = 16;

  private NodeLabels() {}

  /** Like {@link GraphNode#label}, but always short. */
  public static String text(GraphNode node) {
    if (!node.isLambda()) {
      return LabelText.shown(node.label());
    }
    List<String> variables = node.variables();
    List<String> first = variables.subList(0, Math.min(variables.size(), MOST_VARIABLES));
    return LabelText.shown(
        "λ" + String.join(" ", first) + (first.size() < variables.size() ? " …" : ""));
  }

  static Label of(GraphNode node) {
    ColourRole tone =
        switch (node.kind()) {
          case LAMBDA -> ColourRole.LAMBDA;
          case APPLICATION -> ColourRole.PLAIN;
          case VARIABLE -> ColourRole.VARIABLE;
          case TERMINAL -> ColourRole.TERMINAL;
        };
    // The shape tells a terminal from a variable where there is no colour.
    Label.Shape shape = tone == ColourRole.TERMINAL ? Label.Shape.ROUND : Label.Shape.SQUARE;
    return new Label(text(node), "", shape, tone, hint(node));
  }

  /** For a row of nodes, in which a long lambda shows only its first variable. */
  public static String briefText(GraphNode node) {
    String text = text(node);
    return node.variables().size() < 2 || text.length() <= LONGEST_BRIEF
        ? text
        : LabelText.shown("λ" + node.variables().get(0)) + " …";
  }

  /** With the {@link #briefText}, and the whole text in its hint. */
  public static Label brief(GraphNode node) {
    Label label = of(node);
    return label.withText(briefText(node)).withHint(label.text() + ": " + label.hint());
  }

  private static String hint(GraphNode node) {
    String where = " in " + LabelText.shown(node.rule());
    if (node.kind() == GraphNode.Kind.APPLICATION) {
      return "a call of " + LabelText.shown(node.firstChild().rule()) + where;
    }
    String binder =
        node.kind() == GraphNode.Kind.VARIABLE ? ", bound by " + text(node.binder()) : "";
    String kind = node.kind().name().toLowerCase(Locale.ROOT);
    return kind + " of order " + node.order() + where + binder + "; type " + node.type();
  }
}
