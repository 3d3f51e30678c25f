package hors.ide.hover;

import hors.analysis.index.SymbolIndex;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.FileFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/hover}. */
public final class HoverMarkup {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\\\`*_\\[\\]<>&#|~!$]|(?m)^[-+=]");

  private HoverMarkup() {}

  public static @Nullable Hover at(
      DocumentSnapshot snapshot, SymbolIndex model, Position position, boolean plain) {
    return model
        .explain(snapshot.offset(position))
        .map(
            found ->
                new Hover(
                    plain ? plain(found) : markdown(model, found), snapshot.range(found.span())))
        .orElse(null);
  }

  private static MarkupContent plain(HoverContent explanation) {
    String text = explanation.code() + "\n" + String.join("\n", explanation.facts());
    return new MarkupContent(MarkupKind.PLAINTEXT, (text + "\n\n" + explanation.comment()).strip());
  }

  private static MarkupContent markdown(SymbolIndex model, HoverContent explanation) {
    String language = model.analysis().format() == FileFormat.PDA ? "hors-pda" : "hors";
    List<String> blocks =
        new ArrayList<>(List.of("```" + language + "\n" + explanation.code() + "\n```"));
    explanation.facts().forEach(fact -> blocks.add(inert(fact)));
    if (!explanation.comment().isEmpty()) {
      blocks.add("---");
      blocks.add(
          explanation.comment().lines().map(HoverMarkup::inert).collect(Collectors.joining("\n")));
    }
    return new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n", blocks));
  }

  /** A line in which backquotes mark code and nothing else is markup, whatever a user wrote. */
  private static String inert(String line) {
    String[] parts = line.split("`", -1);
    if (parts.length % 2 == 0 || line.contains("``")) {
      return escape(line);
    }
    for (int i = 0; i < parts.length; i += 2) {
      parts[i] = escape(parts[i]);
    }
    return String.join("`", parts);
  }

  private static String escape(String text) {
    return PUNCTUATION.matcher(text).replaceAll("\\\\$0");
  }
}
