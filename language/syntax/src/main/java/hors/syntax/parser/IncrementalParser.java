package hors.syntax.parser;

import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.syntax.text.TextDifference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the syntax tree of a new text from that of an old one, parsing only the items that may
 * differ.
 */
final class IncrementalParser<C> {
  private final SyntaxTree<C> old;
  private final FileNotation<C> notation;
  private final String text;
  private final int shift;
  private final List<Item<C>> items;
  private final IntStream.Builder starts = IntStream.builder();
  private final BitSet runStarts = new BitSet();

  IncrementalParser(SyntaxTree<C> old, String text) {
    this.old = old;
    this.text = text;
    items = new ArrayList<>(old.items().size() + 1);
    notation = old.notation();
    shift = text.length() - old.text().length();
  }

  SyntaxTree<C> run() {
    Span changed = TextDifference.in(old.text(), text);
    int suffix = changed.end() + shift;
    int kept = firstAffected(changed.start());
    keep(0, kept, 0);
    try (ParallelItemParser<C> parser =
        new ParallelItemParser<>(
            notation,
            text,
            old.sectionOf(kept),
            placed -> add(placed.item(), placed.start(), placed.startsRun()))) {
      keep(read(parser, kept == 0 ? 0 : old.startOf(kept), suffix), old.items().size(), shift);
    }
    return new SyntaxTree<>(notation, text, items, starts.build().toArray(), runStarts);
  }

  /**
   * A quote looks as far as the end of its line, and a run can be ended by the token after it, so
   * reading starts one run before the changed line.
   */
  private int firstAffected(int change) {
    int lineStart = change;
    while (lineStart > 0 && !LineIndex.isLineEnd(text.charAt(lineStart - 1))) {
      lineStart--;
    }
    int index = old.itemAt(lineStart) - 1;
    while (index > 0 && !old.startsRun(index)) {
      index--;
    }
    return Math.max(0, index);
  }

  /** Reads runs until one starts where an old one did, and gives the index of that old item. */
  private int read(ParallelItemParser<C> parser, int from, int unchangedFrom) {
    Supplier<@Nullable Token> scanner = notation.parser().scan(text, from);
    List<Token> run = new ArrayList<>();
    for (Token token = scanner.get(); token != null; token = scanner.get()) {
      if (token.kind() == Token.Kind.COMMENT) {
        continue;
      }
      boolean alone = notation.standsAlone(token);
      if (alone) {
        parser.take(run);
      }
      if (run.isEmpty() && token.start() >= unchangedFrom) {
        int index = old.itemAt(token.start() - shift);
        if (index >= 0
            && old.startOf(index) == token.start() - shift
            && old.startsRun(index)
            && old.sectionOf(index).equals(parser.finish())) {
          return index;
        }
      }
      run.add(token);
      if (alone || notation.endsRun(token)) {
        parser.take(run);
      }
    }
    parser.take(run);
    parser.finish();
    return old.items().size();
  }

  private void keep(int from, int to, int moved) {
    for (int i = from; i < to; i++) {
      add(old.items().get(i), old.startOf(i) + moved, old.startsRun(i));
    }
  }

  private void add(Item<C> item, int start, boolean startsRun) {
    runStarts.set(items.size(), startsRun);
    item.anchor().latestIndex = items.size();
    items.add(item);
    starts.add(start);
  }
}
