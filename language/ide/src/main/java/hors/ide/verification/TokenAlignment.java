package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.analysis.result.WrittenProperty;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Matches two texts that ask the same question: they differ only in comments, in layout and in
 * other formulas. It moves places from the old text to the new.
 */
final class TokenAlignment {
  private final SyntaxTree<?> before;
  private final SyntaxTree<?> after;

  /** The indices of the items that bear on the question, in each text. */
  private final int[] oldItems;

  private final int[] newItems;

  private TokenAlignment(Analysis old, Analysis now, String property) {
    before = old.items().orElseThrow();
    after = now.items().orElseThrow();
    oldItems = bearingOn(property, old);
    newItems = bearingOn(property, now);
  }

  /** Nothing if the two valid texts may have different verdicts on the property of that name. */
  static Optional<TokenAlignment> of(Analysis old, Analysis now, String property) {
    return Optional.of(new TokenAlignment(old, now, property))
        .filter(both -> old.format() == now.format() && both.agree());
  }

  private static int[] bearingOn(String property, Analysis file) {
    SyntaxTree<?> syntax = file.items().orElseThrow();
    BitSet items = new BitSet();
    items.set(0, syntax.items().size());
    for (WrittenProperty other : file.properties()) {
      if (!other.name().equals(property) && !other.name().equals(WrittenProperty.AUTOMATON)) {
        items.clear(syntax.itemAt(other.mark().start()));
      }
    }
    return items.stream().toArray();
  }

  private boolean agree() {
    return oldItems.length == newItems.length
        && IntStream.range(0, oldItems.length).allMatch(i -> agree(oldItems[i], newItems[i]));
  }

  private boolean agree(int oldItem, int newItem) {
    Span old = before.itemSpan(oldItem);
    Span now = after.itemSpan(newItem);
    return (old.length() == now.length()
            && before.text().regionMatches(old.start(), after.text(), now.start(), old.length()))
        || spelling(before, oldItem).equals(spelling(after, newItem));
  }

  private static List<String> spelling(SyntaxTree<?> syntax, int item) {
    return syntax.tokensIn(item).stream().map(Token::text).toList();
  }

  /** Nothing for a place that has no bearing on the question. */
  Optional<Span> move(Span span) {
    return move(span.start(), span.start())
        .flatMap(
            start ->
                move(Math.max(span.start(), span.end() - 1), span.end())
                    .map(end -> new Span(start, end)));
  }

  /** Moves an offset as far as the token that holds the character at {@code within} has moved. */
  private Optional<Integer> move(int within, int offset) {
    int index = Arrays.binarySearch(oldItems, before.itemAt(within));
    if (index < 0) {
      return Optional.empty();
    }
    List<Token> old = before.tokensIn(oldItems[index]);
    int token = (int) old.stream().filter(each -> each.start() <= within).count() - 1;
    Token now = after.tokensIn(newItems[index]).get(token);
    return Optional.of(Math.min(now.end(), now.start() + offset - old.get(token).start()));
  }
}
