package hors.ide.navigation;

import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;

/** The spans through which a selection grows: a token, its terms, its item and the file. */
public final class EnclosingSpans {
  /** The ranges nest in JSON, and readers of JSON limit nesting. */
  private static final int MOST_PARTS = 100;

  private EnclosingSpans() {}

  /** The outermost first, each strictly inside the one before. */
  public static List<Span> at(SymbolIndex file, int offset) {
    List<Span> spans = new ArrayList<>();
    int item = file.itemAt(offset);
    if (item >= 0) {
      spans.add(file.syntax().itemSpan(item));
      List<Span> parts = file.partsAt(item, offset);
      spans.addAll(parts.subList(Math.max(0, parts.size() - MOST_PARTS), parts.size()));
    }
    file.occurrenceAt(offset)
        .map(SymbolOccurrence::span)
        .or(
            () ->
                file.syntax().tokens(new Span(offset, offset)).stream()
                    .map(Token::span)
                    .reduce((a, b) -> b))
        .ifPresent(spans::add);
    List<Span> nested = new ArrayList<>(List.of(new Span(0, file.text().length())));
    for (Span span : spans) {
      Span outer = nested.get(nested.size() - 1);
      if (outer.contains(span) && !outer.equals(span)) {
        nested.add(span);
      }
    }
    return nested;
  }
}
