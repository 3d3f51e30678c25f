package hors.analysis.index;

import hors.analysis.index.SymbolOccurrence.Role;
import hors.analysis.result.Analysis;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.TemporalOperators;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.parser.Tokenizer;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The symbols of a file and the places that name them. It works on files with errors too. */
public abstract class SymbolIndex {
  private final Analysis analysis;
  private final SyntaxTree<?> syntax;
  private final PropertyIndex properties;

  protected SymbolIndex(Analysis analysis, SyntaxTree<?> syntax) {
    this.analysis = analysis;
    this.syntax = syntax;
    properties = new PropertyIndex(syntax);
  }

  /** What a token that names no symbol is. */
  public enum Word {
    KEYWORD,
    TYPE
  }

  /** A group of items in the outline. */
  public record Section(
      String name, String detail, SymbolOccurrence head, Span span, List<Section> parts) {}

  /** The occurrences in one item, in written order. */
  public abstract List<SymbolOccurrence> occurrencesIn(int item);

  /** A few words to stand beside the name, such as its type. */
  public abstract String detail(Symbol symbol);

  /** A name as it must be written. */
  public abstract String spell(Symbol.Kind kind, String name);

  /** Why the symbol cannot take that token as its name, clashes and captures aside. */
  public abstract Optional<String> objectionTo(Symbol symbol, Token name);

  /** What an identifier that names no symbol is, if that can be told. */
  public abstract Optional<Word> wordAt(int item, Token token);

  /** The parts of an item that hold an offset, the outermost first. */
  public abstract List<Span> partsAt(int item, int offset);

  public abstract List<Section> outline();

  public abstract Stream<Symbol> terminals();

  public final PropertyIndex propertyIndex() {
    return properties;
  }

  public final Analysis analysis() {
    return analysis;
  }

  public final SyntaxTree<?> syntax() {
    return syntax;
  }

  public final String text() {
    return syntax.text();
  }

  /** The item that an offset is in or at the end of, or -1. */
  public final int itemAt(int offset) {
    int item = syntax.itemAt(offset);
    return item >= 0 && syntax.itemSpan(item).touches(offset) ? item : -1;
  }

  /** The name that starts at an offset, holds it or ends at it. */
  public final Optional<SymbolOccurrence> occurrenceAt(int offset) {
    int item = itemAt(offset);
    return item < 0
        ? Optional.empty()
        : occurrencesIn(item).stream()
            .filter(occurrence -> occurrence.span().touches(offset))
            .reduce((earlier, later) -> later);
  }

  public final List<SymbolOccurrence> occurrencesOf(Symbol symbol) {
    return named(symbol.name(), symbol.scope()).stream()
        .filter(occurrence -> occurrence.symbol().equals(symbol))
        .toList();
  }

  /** The occurrences of any symbol with a name. Only the items that may hold it are read. */
  public final List<SymbolOccurrence> named(String name, Span within) {
    BitSet items = new BitSet();
    int end = Math.min(within.end(), text().length());
    for (int at = text().indexOf(name, within.start()); at >= 0 && at < end; ) {
      at = text().indexOf(name, addItemAt(at, items));
    }
    // A name may be written in another form than the composed one, in characters from U+0300 on.
    for (int at = within.start(); at < end; ) {
      at = text().charAt(at) < 0x300 || text().charAt(at) == '→' ? at + 1 : addItemAt(at, items);
    }
    List<SymbolOccurrence> found = new ArrayList<>();
    for (int item = items.nextSetBit(0); item >= 0; item = items.nextSetBit(item + 1)) {
      Cancellation.check();
      occurrencesIn(item).stream()
          .filter(each -> each.symbol().name().equals(name))
          .forEach(found::add);
    }
    return found;
  }

  /** Adds the item that holds an offset, if any does, and gives the offset to go on from. */
  private int addItemAt(int offset, BitSet items) {
    int item = itemAt(offset);
    if (item < 0 || offset == syntax.itemSpan(item).end()) {
      return offset + 1;
    }
    items.set(item);
    return syntax.itemSpan(item).end();
  }

  /** Where a symbol is defined; failing that, declared; failing that, first named. */
  public final List<SymbolOccurrence> definitionsOf(Symbol symbol) {
    List<SymbolOccurrence> all = occurrencesOf(symbol);
    Role best =
        all.stream().map(SymbolOccurrence::role).min(Comparator.naturalOrder()).orElse(Role.USE);
    return all.stream()
        .filter(occurrence -> occurrence.role() == best)
        .limit(best == Role.DEFINITION ? all.size() : 1)
        .toList();
  }

  /** The non-terminal or the state that an item is a rule or a transition for. */
  public final Optional<SymbolOccurrence> headOf(int item) {
    return occurrencesIn(item).stream()
        .findFirst()
        .filter(first -> first.role() == Role.DEFINITION && first.symbol().kind().isCallable());
  }

  /** The user's text, on one line and short. */
  public final String excerpt(Span span) {
    return Diagnostic.excerpt(text(), span);
  }

  public final String spell(Symbol symbol) {
    return spell(symbol.kind(), symbol.name());
  }

  /** Puts another name in the place of one. A property has its own need of quotes. */
  public final Edit respell(Span span, String written) {
    boolean requoted =
        properties.holds(span.start())
            && Identifiers.isIdentifier(written)
            && (!Identifiers.quoteIfNeeded(written).equals(written)
                || TemporalOperators.isConstant(written))
            && occurrenceAt(span.start())
                .filter(at -> at.symbol().kind() == Symbol.Kind.TERMINAL)
                .isPresent();
    return apart(span, requoted ? properties.spellTerminal(written, span.start()) : written);
  }

  /** Puts words in the place of others, apart from a neighbour with which they would form one. */
  public final Edit apart(Span span, String written) {
    if (span.end() == text().length()) {
      return new Edit(span, written);
    }
    int next = text().codePointAt(span.end());
    return new Edit(
        span,
        written
            + (Identifiers.isPart(next) && !written.endsWith("!")
                ? " "
                : tokenizer().gap(written, Character.toString(next))));
  }

  public final Tokenizer tokenizer() {
    return syntax.notation().parser().tokenizer();
  }

  /** The place of an origin in a known item, which is quicker to find than that of any origin. */
  public final Span place(int item, Origin origin) {
    return syntax.spanOf(item, origin);
  }
}
