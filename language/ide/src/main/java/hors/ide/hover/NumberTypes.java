package hors.ide.hover;

import hors.analysis.index.SchemeIndex;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Spells out the types {@code #n}, which readers take for the number n. */
final class NumberTypes {
  private static final int MOST = 3;

  /** A long type may be cut short within a number. */
  private static final Pattern SHOWN = Pattern.compile("#(\\d{1,9}+)(?![\\d…])");

  private NumberTypes() {}

  /** A sentence for each that the reader sees in a type. */
  static List<String> shownIn(Type type) {
    return explain(type.toString());
  }

  /** The hover of one that is written in a declaration. */
  static Optional<HoverContent> writtenAt(SchemeIndex file, int item, int offset) {
    if (!(file.entry(item) instanceof SchemeItem.OfDeclaration)) {
      return Optional.empty();
    }
    List<Token> tokens = file.syntax().tokensIn(item);
    for (int i = 1; i < tokens.size(); i++) {
      Span span = new Span(tokens.get(i - 1).start(), tokens.get(i).end());
      if (tokens.get(i - 1).is("#") && span.touches(offset)) {
        String type = "#" + tokens.get(i).text();
        return Optional.of(new HoverContent(span, type, explain(type), ""));
      }
    }
    return Optional.empty();
  }

  private static List<String> explain(String type) {
    return SHOWN
        .matcher(type)
        .results()
        .map(match -> Integer.parseInt(match.group(1)))
        .filter(width -> width > 0)
        .distinct()
        .limit(MOST)
        .map(NumberTypes::sentence)
        .toList();
  }

  private static String sentence(int width) {
    return width == 1
        ? "`#1` is the type of the number 0 alone, and has order 1."
        : "`#%s` is the type of the numbers 0 to %s. Each picks one of %s trees, so it has order 1."
            .formatted(width, width - 1, width);
  }
}
