package hors.pictures.tree;

import com.google.gson.stream.JsonWriter;
import hors.grammar.analysis.Analysis;
import hors.grammar.syntax.Names;
import hors.grammar.text.Printable;
import hors.pictures.format.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A value tree as an outline, a term or JSON. All three need a deep stack for a deep tree. */
public final class TreeText {
  private TreeText() {}

  /** One line for each node. */
  public static void outline(TreePlace root, Writer out) throws IOException {
    outline(root, new StringBuilder(), out);
  }

  private static void outline(TreePlace node, StringBuilder indent, Writer out) throws IOException {
    boolean missing =
        node.state() != TreePlace.State.NODE && node.state() != TreePlace.State.FOLDED;
    out.write(Printable.of(head(node)) + (missing ? " (" + node.lack() + ")\n" : "\n"));
    List<TreePlace> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      out.append(indent).append(last ? "└─ " : "├─ ");
      outline(children.get(i), indent.append(last ? "   " : "│  "), out);
      indent.setLength(indent.length() - 3);
    }
  }

  /** One line in all, such as {@code g a (h ...)}. */
  public static void term(TreePlace root, Writer out) throws IOException {
    term(root, false, out);
    out.write('\n');
  }

  private static void term(TreePlace node, boolean operand, Writer out) throws IOException {
    boolean grouped = operand && !node.children().isEmpty();
    out.write(grouped ? "(" + head(node) : head(node));
    for (TreePlace child : node.children()) {
      out.write(' ');
      term(child, true, out);
    }
    out.write(grouped ? ")" : "");
  }

  private static String head(TreePlace node) {
    return switch (node.state()) {
      case NODE -> Names.quoteIfNeeded(node.label());
      case FOLDED -> "...";
      case BOTTOM, OUT_OF_STEPS -> "?";
    };
  }

  /** On one line, since indentation would grow with the square of the depth. */
  public static void json(TreePlace root, Analysis source, Writer out) throws IOException {
    json(root, source, new JsonWriter(out));
    out.write('\n');
  }

  private static void json(TreePlace node, Analysis source, JsonWriter json) throws IOException {
    json.beginObject();
    switch (node.state()) {
      case FOLDED -> json.name("missing").value("cut");
      case BOTTOM -> json.name("missing").value("bottom");
      case OUT_OF_STEPS -> json.name("missing").value("out-of-steps");
      case NODE -> {
        json.name("label").value(node.label());
        Json.place(node.origin(), source, json);
        json.name("children").beginArray();
        for (TreePlace child : node.children()) {
          json(child, source, json);
        }
        json.endArray();
      }
    }
    json.endObject();
  }
}
