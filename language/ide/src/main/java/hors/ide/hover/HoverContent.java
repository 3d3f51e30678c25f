package hors.ide.hover;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a hover says of a place.
 *
 * @param code a line in the language itself, such as a name with its type
 * @param facts sentences, with the user's terms in backquotes
 * @param comment the user's own comment, or ""
 */
public record HoverContent(Span span, String code, List<String> facts, String comment) {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\\\`*_\\[\\]<>&#|~!$]|(?m)^[-+=]");

  public static Optional<HoverContent> at(SymbolIndex file, int offset) {
    return new OperatorHover(file)
        .explain(offset)
        .or(() -> new StateHover(file).explain(offset))
        .or(
            () ->
                file instanceof SchemeIndex scheme
                    ? new SchemeHover(scheme).explain(offset)
                    : new AutomatonHover((AutomatonIndex) file).explain(offset));
  }

  public String plain() {
    String text = code + "\n" + String.join("\n", facts);
    return (text + "\n\n" + comment).strip();
  }

  public String markdown(FileFormat format) {
    String language = format == FileFormat.PDA ? "hors-pda" : "hors";
    List<String> blocks = new ArrayList<>(List.of("```" + language + "\n" + code + "\n```"));
    facts.forEach(fact -> blocks.add(inert(fact)));
    if (!comment.isEmpty()) {
      blocks.add("---");
      blocks.add(comment.lines().map(HoverContent::inert).collect(Collectors.joining("\n")));
    }
    return String.join("\n\n", blocks);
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
