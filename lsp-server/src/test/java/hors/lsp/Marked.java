package hors.lsp;

import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** A snippet in which {@code ‸} is the cursor and {@code «…»} marks ranges. */
record Marked(String text, int cursor) {
  static Marked of(String marked) {
    String bare = marked.replaceAll("[«»]", "");
    return new Marked(bare.replace("‸", ""), Math.max(0, bare.indexOf('‸')));
  }

  Position position() {
    LineIndex lines = new LineIndex(text);
    return new Position(lines.line(cursor), lines.column(cursor));
  }

  Span span(Range range) {
    LineIndex lines = new LineIndex(text);
    return new Span(
        lines.offset(range.getStart().getLine(), range.getStart().getCharacter()),
        lines.offset(range.getEnd().getLine(), range.getEnd().getCharacter()));
  }

  String textAt(Range range) {
    return span(range).in(text);
  }

  /** The text with these ranges marked, and no cursor. */
  String with(List<Range> ranges) {
    List<Edit> marks = new ArrayList<>();
    for (Range range : ranges) {
      marks.add(Edit.insert(span(range).start(), "«"));
      marks.add(Edit.insert(span(range).end(), "»"));
    }
    return Edit.applyAll(text, marks);
  }

  String after(List<? extends TextEdit> edits) {
    return Edit.applyAll(
        text,
        edits.stream().map(edit -> new Edit(span(edit.getRange()), edit.getNewText())).toList());
  }
}
