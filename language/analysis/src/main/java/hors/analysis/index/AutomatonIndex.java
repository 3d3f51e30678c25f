package hors.analysis.index;

import hors.analysis.index.Symbol.Kind;
import hors.analysis.index.SymbolOccurrence.Role;
import hors.analysis.result.AutomatonAnalysis;
import hors.grammar.xtext.automaton.Word;
import hors.syntax.parser.Item;
import hors.syntax.parser.Token;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.pda.AutomatonItem.OfTransition;
import hors.syntax.pda.AutomatonPrinter;
import hors.syntax.pda.NameMention;
import hors.syntax.text.Span;
import hors.theory.automaton.Automaton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The states, stack symbols and terminals of an automaton. */
public final class AutomatonIndex extends SymbolIndex {
  private final AutomatonAnalysis analysis;

  /** For each symbol, in written order: a state's transitions, or a terminal's arity. */
  private final Map<Symbol, Integer> counts = new LinkedHashMap<>();

  public AutomatonIndex(AutomatonAnalysis analysis) {
    super(analysis, analysis.syntax());
    this.analysis = analysis;
    for (Item<AutomatonItem> item : analysis.syntax().items()) {
      List<NameMention> mentions = item.content().mentions();
      for (int i = 0; i < mentions.size(); i++) {
        NameMention mention = mentions.get(i);
        if (mention.kind() != NameMention.Kind.TERMINAL) {
          counts.merge(symbolOf(mention), mention.defines() ? 1 : 0, Integer::sum);
        } else if (item.content() instanceof OfTransition) {
          counts.putIfAbsent(symbolOf(mention), mentions.size() - i - 1);
        }
      }
    }
  }

  private static Symbol symbolOf(NameMention mention) {
    return Symbol.global(kindOf(mention.kind()), mention.name());
  }

  public static Kind kindOf(NameMention.Kind kind) {
    return switch (kind) {
      case STATE -> Kind.STATE;
      case SYMBOL -> Kind.STACK_SYMBOL;
      case TERMINAL -> Kind.TERMINAL;
    };
  }

  public Automaton automaton() {
    return analysis.automaton();
  }

  public AutomatonItem line(int item) {
    return analysis.syntax().items().get(item).content();
  }

  public Stream<Symbol> symbols(Kind kind) {
    return counts.keySet().stream().filter(symbol -> symbol.kind() == kind);
  }

  @Override
  public Stream<Symbol> terminals() {
    return symbols(Kind.TERMINAL);
  }

  /** The states that have a transition. */
  public Stream<Symbol> definedStates() {
    return symbols(Kind.STATE).filter(state -> counts.getOrDefault(state, 0) > 0);
  }

  @Override
  public List<SymbolOccurrence> occurrencesIn(int item) {
    if (line(item) instanceof AutomatonItem.OfProperty) {
      return propertyIndex().occurrencesIn(item);
    }
    return line(item).mentions().stream()
        .map(
            mention ->
                new SymbolOccurrence(
                    symbolOf(mention),
                    place(item, mention.place()),
                    mention.defines() ? Role.DEFINITION : Role.USE))
        .toList();
  }

  @Override
  public String detail(Symbol symbol) {
    if (propertyIndex().holds(symbol.scope().start())) {
      return propertyIndex().detail(symbol);
    }
    Integer count = counts.get(symbol);
    if (count == null || symbol.kind() == Kind.STACK_SYMBOL) {
      return "";
    }
    if (symbol.kind() == Kind.TERMINAL) {
      return "arity " + count;
    }
    return count == 1 ? "1 transition" : count + " transitions";
  }

  @Override
  public String spell(Kind kind, String name) {
    return AutomatonPrinter.name(name);
  }

  @Override
  public Optional<String> objectionTo(Symbol symbol, Token name) {
    // No word is reserved, and case means nothing.
    return propertyIndex().holds(symbol.scope().start())
        ? propertyIndex().objectionTo(name)
        : Optional.empty();
  }

  @Override
  public Optional<Word> wordAt(int item, Token token) {
    if (line(item) instanceof AutomatonItem.OfProperty) {
      return propertyIndex().wordAt(item, token);
    }
    return line(item) instanceof OfTransition ? Optional.of(Word.KEYWORD) : Optional.empty();
  }

  @Override
  public List<Span> partsAt(int item, int offset) {
    return line(item) instanceof OfTransition line
        ? Stream.concat(Stream.of(line.head()), line.operations().stream())
            .map(region -> place(item, region))
            .filter(span -> span.touches(offset))
            .toList()
        : List.of();
  }

  /** Each run of transitions of one state is a section. */
  @Override
  public List<Section> outline() {
    List<List<Section>> runs = new ArrayList<>();
    Symbol previous = null;
    for (int item = 0; item < syntax().items().size(); item++) {
      SymbolOccurrence head = headOf(item).orElse(null);
      if (head != null && !propertyIndex().holds(head.span().start())) {
        if (!head.symbol().equals(previous)) {
          runs.add(new ArrayList<>());
        }
        previous = head.symbol();
        Span name =
            line(item) instanceof OfTransition line ? place(item, line.head()) : head.span();
        runs.get(runs.size() - 1)
            .add(new Section(excerpt(name), "", head, syntax().itemSpan(item), List.of()));
      }
    }
    return runs.stream().map(this::state).toList();
  }

  private Section state(List<Section> transitions) {
    SymbolOccurrence head = transitions.get(0).head();
    Span span = new Span(head.span().start(), transitions.get(transitions.size() - 1).span().end());
    return new Section(spell(head.symbol()), detail(head.symbol()), head, span, transitions);
  }
}
