package hors.ide.navigation;

import hors.analysis.index.SymbolIndex;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.theory.support.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the sections, rules, states and comments that take several lines. */
public final class FoldingRegions {
  private static final Pattern OPENING =
      Pattern.compile(
          "%(BEGIN\\w+|GRAMMAR|HORS|TRANSITION|PRIORITY|APT)|(Grammar|Terminals)\\s*\\.");
  private static final Pattern CLOSING = Pattern.compile("%END\\w+|End\\s*\\.");

  /** What a region holds. */
  public enum Kind {
    ITEM,
    SECTION,
    COMMENT
  }

  /** Lines that can be folded, counted from 0. */
  public record Region(int firstLine, int lastLine, Kind kind) {}

  private final SymbolIndex file;
  private final LineIndex lines;

  /** A client can fold one range at a line, so the longest is kept. */
  private final Map<Integer, Region> byFirstLine = new TreeMap<>();

  private FoldingRegions(SymbolIndex file) {
    this.file = file;
    lines = file.analysis().lines();
  }

  public static List<Region> of(SymbolIndex file) {
    FoldingRegions folding = new FoldingRegions(file);
    folding.items();
    file.outline().forEach(section -> folding.add(section.span(), Kind.ITEM));
    return List.copyOf(folding.byFirstLine.values());
  }

  private void items() {
    SyntaxTree<?> syntax = file.syntax();
    int opened = -1;
    int previousEnd = 0;
    for (int item = 0; item < syntax.items().size(); item++) {
      Cancellation.check();
      Span span = syntax.itemSpan(item);
      comments(new Span(/* start= */ previousEnd, /* end= */ span.start()));
      add(span, Kind.ITEM);
      boolean opens = matches(OPENING, span);
      if (opens || matches(CLOSING, span)) {
        // The mark stays in sight. Other tools end a section only by opening the next.
        if (opened >= 0) {
          add(lines.line(opened), lines.line(span.start()) - 1, Kind.SECTION);
        }
        opened = opens ? span.start() : -1;
      }
      previousEnd = span.end();
    }
    if (opened >= 0) {
      add(new Span(opened, previousEnd), Kind.SECTION);
    }
    comments(new Span(previousEnd, file.text().length()));
  }

  private boolean matches(Pattern mark, Span span) {
    return mark.matcher(file.text()).region(span.start(), span.end()).matches();
  }

  /** Comments on neighbouring lines fold as one. */
  private void comments(Span gap) {
    if (lines.line(gap.end()) == lines.line(gap.start()) || gap.in(file.text()).isBlank()) {
      return;
    }
    Span run = null;
    for (Token comment : file.syntax().comments(gap)) {
      boolean follows = run != null && lines.line(comment.start()) <= lines.line(run.end()) + 1;
      run = run != null && follows ? new Span(run.start(), comment.end()) : comment.span();
      add(run, Kind.COMMENT);
      if (gap.start() > 0 && lines.line(comment.start()) == lines.line(gap.start())) {
        run = null;
      }
    }
  }

  private void add(Span span, Kind kind) {
    add(lines.line(span.start()), lines.line(span.end()), kind);
  }

  private void add(int first, int last, Kind kind) {
    if (first < last) {
      byFirstLine.merge(
          first, new Region(first, last, kind), (old, now) -> old.lastLine < last ? now : old);
    }
  }
}
