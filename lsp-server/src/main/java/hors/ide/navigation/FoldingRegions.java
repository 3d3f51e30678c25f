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
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/foldingRange}: sections, rules, states and comments of several lines. */
public final class FoldingRegions {
  private static final Pattern OPENING = Pattern.compile("%BEGIN\\w+|(Grammar|Terminals)\\s*\\.");
  private static final Pattern CLOSING = Pattern.compile("%END\\w+|End\\s*\\.");

  private final SymbolIndex model;
  private final LineIndex lines;

  /** A client can fold one range at a line, so the longest is kept. */
  private final Map<Integer, FoldingRange> byFirstLine = new TreeMap<>();

  private FoldingRegions(SymbolIndex model) {
    this.model = model;
    lines = model.analysis().lines();
  }

  public static List<FoldingRange> of(SymbolIndex model) {
    FoldingRegions folding = new FoldingRegions(model);
    folding.items();
    model.outline().forEach(section -> folding.add(section.span(), null));
    return List.copyOf(folding.byFirstLine.values());
  }

  private void items() {
    SyntaxTree<?> syntax = model.syntax();
    int opened = -1;
    int previousEnd = 0;
    for (int item = 0; item < syntax.items().size(); item++) {
      Cancellation.check();
      Span span = syntax.itemSpan(item);
      comments(new Span(/* start= */ previousEnd, /* end= */ span.start()));
      add(span, null);
      if (matches(OPENING, span)) {
        opened = span.start();
      } else if (opened >= 0 && matches(CLOSING, span)) {
        // The closing mark stays in sight.
        add(lines.line(opened), lines.line(span.start()) - 1, FoldingRangeKind.Region);
        opened = -1;
      }
      previousEnd = span.end();
    }
    comments(new Span(previousEnd, model.text().length()));
  }

  private boolean matches(Pattern mark, Span span) {
    return mark.matcher(model.text()).region(span.start(), span.end()).matches();
  }

  /** Comments on neighbouring lines fold as one. */
  private void comments(Span gap) {
    if (lines.line(gap.end()) == lines.line(gap.start()) || gap.in(model.text()).isBlank()) {
      return;
    }
    Span run = null;
    for (Token comment : model.syntax().comments(gap)) {
      boolean follows = run != null && lines.line(comment.start()) <= lines.line(run.end()) + 1;
      run = run != null && follows ? new Span(run.start(), comment.end()) : comment.span();
      add(run, FoldingRangeKind.Comment);
      if (gap.start() > 0 && lines.line(comment.start()) == lines.line(gap.start())) {
        run = null;
      }
    }
  }

  private void add(Span span, @Nullable String kind) {
    add(lines.line(span.start()), lines.line(span.end()), kind);
  }

  private void add(int first, int last, @Nullable String kind) {
    if (first < last) {
      FoldingRange range = new FoldingRange(first, last);
      range.setKind(kind);
      byFirstLine.merge(first, range, (old, now) -> old.getEndLine() < last ? now : old);
    }
  }
}
