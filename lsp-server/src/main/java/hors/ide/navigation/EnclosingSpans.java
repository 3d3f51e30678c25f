package hors.ide.navigation;

import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;

/** {@code textDocument/selectionRange}: from a token through its terms and its item to the file. */
public final class EnclosingSpans {
  /** The ranges nest in JSON, and readers of JSON limit nesting. */
  private static final int MOST_PARTS = 100;

  private EnclosingSpans() {}

  public static SelectionRange at(DocumentSnapshot snapshot, SymbolIndex model, Position position) {
    int offset = snapshot.offset(position);
    List<Span> spans = new ArrayList<>();
    int item = model.itemAt(offset);
    if (item >= 0) {
      spans.add(model.syntax().itemSpan(item));
      List<Span> parts = model.partsAt(item, offset);
      spans.addAll(parts.subList(Math.max(0, parts.size() - MOST_PARTS), parts.size()));
    }
    model
        .occurrenceAt(offset)
        .map(SymbolOccurrence::span)
        .or(
            () ->
                model.syntax().tokens(new Span(offset, offset)).stream()
                    .map(Token::span)
                    .reduce((a, b) -> b))
        .ifPresent(spans::add);
    Span outer = new Span(0, model.text().length());
    SelectionRange range = new SelectionRange(snapshot.range(outer), null);
    for (Span span : spans) {
      if (outer.contains(span) && !outer.equals(span)) {
        range = new SelectionRange(snapshot.range(span), range);
        outer = span;
      }
    }
    return range;
  }
}
