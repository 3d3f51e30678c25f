package hors.ide.hover;

import hors.syntax.text.FileFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the content of a hover as plain text or as Markdown. */
public final class HoverMarkup {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\\\`*_\\[\\]<>&#|~!$]|(?m)^[-+=]");

  private HoverMarkup() {}

  public static String plain(HoverContent explanation) {
    String text = explanation.code() + "\n" + String.join("\n", explanation.facts());
    return (text + "\n\n" + explanation.comment()).strip();
  }

  public static String markdown(FileFormat format, HoverContent explanation) {
    String language = format == FileFormat.PDA ? "hors-pda" : "hors";
    List<String> blocks =
        new ArrayList<>(List.of("```" + language + "\n" + explanation.code() + "\n```"));
    explanation.facts().forEach(fact -> blocks.add(inert(fact)));
    if (!explanation.comment().isEmpty()) {
      blocks.add("---");
      blocks.add(
          explanation.comment().lines().map(HoverMarkup::inert).collect(Collectors.joining("\n")));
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
