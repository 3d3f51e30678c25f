package hors.lsp.document;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.Memoized;
import hors.analysis.slow.RepairFeasibility;
import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** One version of a document with its analysis, and the way between offsets and positions. */
public final class DocumentSnapshot {
  private final String uri;
  private final int version;
  private final Analysis analysis;
  private final Map<Object, Memoized<Object>> derived = new ConcurrentHashMap<>();

  DocumentSnapshot(String uri, int version, Analysis analysis) {
    this.uri = uri;
    this.version = version;
    this.analysis = analysis;
  }

  /** Exactly as the client wrote it. */
  public String uri() {
    return uri;
  }

  public int version() {
    return version;
  }

  public Analysis analysis() {
    return analysis;
  }

  public String text() {
    return analysis.text();
  }

  /** Whether a valid scheme can be made safe. For a large unsafe one this may take a while. */
  public Optional<RepairFeasibility> outlook() {
    return analysis instanceof SchemeAnalysis scheme && scheme.isValid()
        ? Optional.of(
            derive(
                RepairFeasibility.class,
                RepairFeasibility.class,
                () -> RepairFeasibility.of(scheme)))
        : Optional.empty();
  }

  /** Something that follows from this version alone, and is computed once for each key. */
  public <T> T derive(Object key, Class<T> type, Supplier<T> compute) {
    return type.cast(derived.computeIfAbsent(key, unused -> new Memoized<>()).get(compute::get));
  }

  /** A position that does not exist counts as the nearest one that does. */
  public int offset(Position position) {
    return offset(analysis.lines(), position);
  }

  public Span span(Range range) {
    return span(analysis.lines(), range);
  }

  public Position position(int offset) {
    return new Position(analysis.lines().line(offset), analysis.lines().column(offset));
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
