package hors.lsp.document;

import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** Applies the changes of one notification, each of which refers to the result of those before. */
final class TextChanges {
  private TextChanges() {}

  /**
   * Editors list the changes of a rename or a formatting from the end of the file to its start.
   * Such changes do not move each other, so thousands of them cost one pass over the text.
   */
  static String apply(String original, List<TextDocumentContentChangeEvent> changes) {
    String text = original;
    int next = 0;
    while (next < changes.size()) {
      if (changes.get(next).getRange() == null) {
        text = changes.get(next++).getText();
        continue;
      }
      LineIndex lines = new LineIndex(text);
      List<Edit> batch = new ArrayList<>();
      int untouched = Integer.MAX_VALUE;
      for (; next < changes.size() && changes.get(next).getRange() != null; next++) {
        Span span = DocumentSnapshot.span(lines, changes.get(next).getRange());
        if (span.end() >= untouched) {
          break;
        }
        batch.add(new Edit(span, changes.get(next).getText()));
        untouched = span.start();
      }
      text = Edit.applyAll(text, batch);
    }
    return text;
  }
}
