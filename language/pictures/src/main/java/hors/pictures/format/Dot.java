package hors.pictures.format;

import hors.pictures.Box;
import hors.pictures.Label;
import hors.pictures.Line;
import hors.pictures.Picture;
import java.util.Locale;

/** The nodes and edges of a tree or a graph, for Graphviz to lay out in its own way. */
public final class Dot {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Dot() {}

  public static String of(Picture picture) {
    StringBuilder out = new StringBuilder("digraph \"" + escape(picture.title()) + "\" {\n");
    out.append("  graph [ordering=out, fontname=monospace, nodesep=0.3, ranksep=0.3];\n")
        .append("  node [shape=box, fontname=monospace, width=0.35, height=0.35];\n")
        .append("  edge [arrowsize=0.7];\n");
    StringBuilder caption = new StringBuilder();
    for (Box box : picture.labelled()) {
      if (box.label().shape().isProse()) {
        caption.append(escape(box.label().text())).append("\\l");
      } else {
        out.append("  n").append(box.id()).append(" [").append(node(box.label())).append("];\n");
      }
    }
    for (Line line : picture.lines()) {
      out.append("  n" + line.from().id() + " -> n" + line.to().id() + " [" + edge(line) + "];\n");
    }
    if (!caption.isEmpty()) {
      out.append("  label=\"").append(caption).append("\";\n  labeljust=l;\n");
    }
    return out.append("}\n").toString();
  }

  private static String node(Label label) {
    String style =
        switch (label.shape()) {
          case ROUND -> "filled,rounded";
          case DASHED -> "filled,dashed";
          default -> "filled";
        };
    StringBuilder text = new StringBuilder(escape(label.text()));
    label.mark().chars().forEach(c -> text.append(raised((char) c)));
    return "label=\"%s\", style=\"%s\", color=\"#%s\", fontcolor=\"#%s\", fillcolor=\"#%s\""
        .formatted(text, style, label.tone().ink(), label.tone().ink(), label.tone().fill());
  }

  private static char raised(char c) {
    return c >= '0' && c <= '9' ? SUPERSCRIPTS.charAt(c - '0') : c;
  }

  private static String edge(Line line) {
    if (line.kind() == Line.Kind.EDGE) {
      return "arrowhead=none, weight=10";
    }
    String style = line.kind().name().toLowerCase(Locale.ROOT);
    return "constraint=false, style=" + style + ", color=\"#" + line.tone().ink() + "\"";
  }

  /** Graphviz reads entities even in a plain label. */
  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
