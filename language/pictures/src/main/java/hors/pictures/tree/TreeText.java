package hors.pictures.tree;

import com.google.gson.stream.JsonWriter;
import hors.analysis.result.Analysis;
import hors.pictures.format.JsonPlaces;
import hors.syntax.parser.Identifiers;
import hors.syntax.text.PrintableText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A value tree as an outline, a term or JSON. All three need a deep stack for a deep tree. */
public final class TreeText {
  private TreeText() {}

  /** One line for each node. */
  public static void outline(UnfoldedNode root, Writer out) throws IOException {
    outline(root, new StringBuilder(), out);
  }

  private static void outline(UnfoldedNode node, StringBuilder indent, Writer out)
      throws IOException {
    boolean missing =
        node.state() != UnfoldedNode.State.NODE && node.state() != UnfoldedNode.State.FOLDED;
    out.write(PrintableText.of(head(node)) + (missing ? " (" + node.lack() + ")\n" : "\n"));
    List<UnfoldedNode> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      out.append(indent).append(last ? "└─ " : "├─ ");
      outline(children.get(i), indent.append(last ? "   " : "│  "), out);
      indent.setLength(indent.length() - 3);
    }
  }

  /** One line in all, such as {@code g a (h ...)}. */
  public static void term(UnfoldedNode root, Writer out) throws IOException {
    term(root, false, out);
    out.write('\n');
  }

  private static void term(UnfoldedNode node, boolean operand, Writer out) throws IOException {
    boolean grouped = operand && !node.children().isEmpty();
    out.write(grouped ? "(" + head(node) : head(node));
    for (UnfoldedNode child : node.children()) {
      out.write(' ');
      term(child, true, out);
    }
    out.write(grouped ? ")" : "");
  }

  private static String head(UnfoldedNode node) {
    return switch (node.state()) {
      case NODE -> Identifiers.quoteIfNeeded(node.label());
      case FOLDED -> "...";
      case BOTTOM, OUT_OF_STEPS -> "?";
    };
  }

  /** On one line, since indentation would grow with the square of the depth. */
  public static void json(UnfoldedNode root, Analysis source, Writer out) throws IOException {
    json(root, source, new JsonWriter(out));
    out.write('\n');
  }

  private static void json(UnfoldedNode node, Analysis source, JsonWriter json) throws IOException {
    json.beginObject();
    switch (node.state()) {
      case FOLDED -> json.name("missing").value("cut");
      case BOTTOM -> json.name("missing").value("bottom");
      case OUT_OF_STEPS -> json.name("missing").value("out-of-steps");
      case NODE -> {
        json.name("label").value(node.label());
        JsonPlaces.place(node.origin(), source, json);
        json.name("children").beginArray();
        for (UnfoldedNode child : node.children()) {
          json(child, source, json);
        }
        json.endArray();
      }
    }
    json.endObject();
  }
}
