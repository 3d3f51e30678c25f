package hors.syntax.parser;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/**
 * A file as a list of items, each parsed by itself. So a syntax error stays within its item,
 * Xtext's node model never outlives one, and an edit costs the parsing of the items that it
 * touches.
 */
public final class SyntaxTree<C> {
  private final FileNotation<C> notation;
  private final String text;
  private final List<Item<C>> items;
  private final int[] starts;
  private final BitSet runStarts;
  private volatile @Nullable IdentityHashMap<Object, Integer> indexByAnchor;

  SyntaxTree(
      FileNotation<C> notation, String text, List<Item<C>> items, int[] starts, BitSet runStarts) {
    this.notation = notation;
    this.text = text;
    this.items = Collections.unmodifiableList(items);
    this.starts = starts;
    this.runStarts = runStarts;
  }

  /** The tree of an empty file, from which any other is one {@link #update} away. */
  public static <C> SyntaxTree<C> empty(FileNotation<C> notation) {
    return new SyntaxTree<>(notation, "", List.of(), new int[0], new BitSet());
  }

  /** The tree of another text, which shares the items that are the same in both. */
  public SyntaxTree<C> update(String newText) {
    return newText.equals(text) ? this : new IncrementalParser<>(this, newText).run();
  }

  public FileNotation<C> notation() {
    return notation;
  }

  public String text() {
    return text;
  }

  public List<Item<C>> items() {
    return items;
  }

  public Span itemSpan(int index) {
    return new Span(starts[index], starts[index] + items.get(index).length());
  }

  /** The index of the last item that starts at or before {@code offset}, or -1. */
  public int itemAt(int offset) {
    return Span.lastStartUpTo(starts, offset);
  }

  /** The index of the item that an origin lies in, or -1 if it is not from this text. */
  public int itemOf(Origin origin) {
    if (!(origin instanceof ItemRegion region)) {
      return -1;
    }
    int latest = region.anchor().latestIndex;
    if (latest < items.size() && items.get(latest).anchor().equals(region.anchor())) {
      return latest;
    }
    IdentityHashMap<Object, Integer> index = indexByAnchor;
    if (index == null) {
      index = new IdentityHashMap<>(items.size());
      for (int i = 0; i < items.size(); i++) {
        index.put(items.get(i).anchor(), i);
      }
      indexByAnchor = index;
    }
    return index.getOrDefault(region.anchor(), -1);
  }

  /** The place of an origin that is known to be from this text, without parentheses around it. */
  public Span spanOf(Origin origin) {
    return spanOf(itemOf(origin), origin);
  }

  /** The same in a known item, which saves the search for it. */
  public Span spanOf(int index, Origin origin) {
    int start = starts[index];
    return new Span(start + ((ItemRegion) origin).start(), start + ((ItemRegion) origin).end());
  }

  /** The place of an origin with the parentheses around it. */
  public Span outerSpanOf(Origin origin) {
    int start = starts[itemOf(origin)];
    return new Span(
        start + ((ItemRegion) origin).outerStart(), start + ((ItemRegion) origin).outerEnd());
  }

  /** The place of any origin; one that was made up has none. */
  public Optional<Span> findSpan(Origin origin) {
    return itemOf(origin) < 0 ? Optional.empty() : Optional.of(spanOf(origin));
  }

  /** The user's text at an origin, for a message. */
  public String quote(Origin origin) {
    return Diagnostic.quote(text, spanOf(origin));
  }

  /** The same without the backquotes. */
  public String excerpt(Origin origin) {
    return Diagnostic.excerpt(text, spanOf(origin));
  }

  /** The tokens and comments that overlap or touch a span. They are scanned anew at each call. */
  public List<Token> tokens(Span span) {
    Supplier<@Nullable Token> scanner = notation.parser().scan(text, boundaryBefore(span.start()));
    List<Token> tokens = new ArrayList<>();
    for (Token next = scanner.get();
        next != null && next.start() <= span.end();
        next = scanner.get()) {
      if (next.end() >= span.start()) {
        tokens.add(next);
      }
    }
    return tokens;
  }

  /** The comments that lie wholly in a span. */
  public List<Token> comments(Span span) {
    return tokens(span).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT && span.contains(token.span()))
        .toList();
  }

  /** The tokens of an item, without its comments. */
  public List<Token> tokensIn(int index) {
    Span span = itemSpan(index);
    List<Token> tokens = new ArrayList<>();
    Supplier<@Nullable Token> scanner = notation.parser().scan(text, span.start());
    for (int end = span.start(); end < span.end(); ) {
      Token token = Objects.requireNonNull(scanner.get());
      if (token.kind() != Token.Kind.COMMENT) {
        tokens.add(token);
      }
      end = token.end();
    }
    return tokens;
  }

  /**
   * Xtext's view of an item, with places counted from its start; a section mark has none. It is
   * parsed anew at each call, which needs a deep stack.
   */
  public Optional<IParseResult> nodeModel(int index) {
    ItemReader reader =
        new ItemReader(notation.parser(), new ModelsByShape(), text, tokensIn(index));
    notation.read(sectionOf(index), reader);
    return Optional.ofNullable(reader.parsed()).filter(read -> read.getRootASTElement() != null);
  }

  /** The error of an item, placed in the file. */
  public Optional<Diagnostic> error(int index) {
    Diagnostic error = items.get(index).error();
    return error == null ? Optional.empty() : Optional.of(error.movedBy(starts[index]));
  }

  /** Whether a comment that is never closed hides the rest of the file. */
  public boolean endsInComment() {
    int last = items.size() - 1;
    String mark = notation.parser().tokenizer().commentStart();
    return last >= 0
        && items.get(last).error() != null
        && tokens(new Span(text.length(), text.length())).stream()
            .anyMatch(token -> token.kind() == Token.Kind.BAD && token.text().startsWith(mark));
  }

  /** The section in which the item of that index stands. */
  public String sectionOf(int index) {
    return index == 0 ? FileNotation.FIRST_SECTION : items.get(index - 1).sectionAfter();
  }

  boolean startsRun(int index) {
    return runStarts.get(index);
  }

  int startOf(int index) {
    return starts[index];
  }

  private int boundaryBefore(int offset) {
    int index = itemAt(offset - 1);
    return index < 0 ? 0 : starts[index];
  }
}
