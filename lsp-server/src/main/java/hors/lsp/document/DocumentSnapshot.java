package hors.lsp.document;

import hors.analysis.result.Analysis;
import hors.ide.EditorFile;
import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** One version of a document. It translates between offsets and the protocol's positions. */
public final class DocumentSnapshot {
  private final String uri;
  private final int version;
  private final EditorFile file;

  DocumentSnapshot(String uri, int version, EditorFile file) {
    this.uri = uri;
    this.version = version;
    this.file = file;
  }

  /** Exactly as the client wrote it. */
  public String uri() {
    return uri;
  }

  public String fileName() {
    return Uris.fileName(uri);
  }

  public int version() {
    return version;
  }

  public Analysis analysis() {
    return file.analysis();
  }

  public String text() {
    return analysis().text();
  }

  public EditorFile file() {
    return file;
  }

  /** A position that does not exist counts as the nearest one that does. */
  public int offset(Position position) {
    return offset(analysis().lines(), position);
  }

  public Span span(Range range) {
    return span(analysis().lines(), range);
  }

  public Position position(int offset) {
    return new Position(analysis().lines().line(offset), analysis().lines().column(offset));
  }

  public Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  public Location location(Span span) {
    return new Location(uri, range(span));
  }

  /** In the order of their places, which decides for a client between edits at one place. */
  public List<TextEdit> textEdits(List<Edit> edits) {
    return edits.stream()
        .sorted(Edit.BY_PLACE)
        .map(edit -> new TextEdit(range(edit.span()), edit.text()))
        .toList();
  }

  static Span span(LineIndex lines, Range range) {
    int start = offset(lines, range.getStart());
    int end = offset(lines, range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  private static int offset(LineIndex lines, Position position) {
    return lines.offset(position.getLine(), position.getCharacter());
  }
}
