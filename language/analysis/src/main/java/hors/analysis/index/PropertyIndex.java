package hors.analysis.index;

import hors.analysis.index.Symbol.Kind;
import hors.analysis.index.SymbolIndex.Section;
import hors.analysis.index.SymbolOccurrence.Role;
import hors.syntax.hrs.PropertySection;
import hors.syntax.hrs.TemporalOperators;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.scheme.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The states and terminals in the property sections of a file. The left of a transition defines a
 * state.
 */
public final class PropertyIndex {

  private final SyntaxTree<?> syntax;

  /** The items that are each state's transitions. The initial state comes first. */
  private @Nullable Map<String, List<Integer>> transitions;

  private final int firstItem;

  /** A pushdown automaton has states of its own, outside this. */
  private final Span scope;

  PropertyIndex(SyntaxTree<?> syntax) {
    this.syntax = syntax;
    firstItem = PropertySection.firstItem(syntax);
    scope =
        new Span(
            firstItem < syntax.items().size()
                ? syntax.itemSpan(firstItem).start()
                : Integer.MAX_VALUE,
            Integer.MAX_VALUE);
  }

  /** Whether an offset lies in the property sections. */
  public boolean holds(int offset) {
    return offset >= scope.start();
  }

  public Symbol state(String name) {
    return new Symbol(Kind.STATE, name, scope, null);
  }

  /** The kind of section that an item stands in. */
  public Optional<PropertySection> sectionOf(int item) {
    return PropertySection.of(syntax.sectionOf(item));
  }

  /** Those in one item, in written order. */
  List<SymbolOccurrence> occurrencesIn(int item) {
    SchemeItem entry = SchemeItem.at(syntax, item);
    List<SymbolOccurrence> found = new ArrayList<>();
    if (entry instanceof SchemeItem.OfFormula formula) {
      formula.terminals().forEach(terminal -> found.add(terminal(item, terminal, Role.USE)));
    } else if (entry instanceof SchemeItem.OfPriority line) {
      found.add(occurrence(item, line.state(), Role.USE));
    } else if (entry instanceof SchemeItem.InitialState heading) {
      found.add(occurrence(item, heading.state(), Role.USE));
    } else if (entry instanceof SchemeItem.OfProperty line) {
      PropertyTransition transition = line.transition();
      found.add(terminal(item, line.terminal(), line.arity() >= 0 ? Role.DECLARATION : Role.USE));
      if (transition != null) {
        found.add(0, occurrence(item, transition.source(), Role.DEFINITION));
        transition.targets().stream()
            .filter(target -> !isTop(item, target.name()))
            .forEach(target -> found.add(occurrence(item, target, Role.USE)));
      }
    } else if (entry instanceof SchemeItem.Unreadable) {
      sectionOf(item).ifPresent(kind -> found.addAll(guess(item, kind)));
    }
    return found;
  }

  /** The places of {@code top} as a target, where it is no state. */
  public List<Span> movesToTop() {
    List<Span> places = new ArrayList<>();
    for (int item = firstItem; item < syntax.items().size(); item++) {
      PropertyTransition transition = transitionIn(item);
      for (PropertyTransition.StateName target :
          transition == null ? List.<PropertyTransition.StateName>of() : transition.targets()) {
        if (isTop(item, target.name())) {
          places.add(syntax.spanOf(item, target.place()));
        }
      }
    }
    return places;
  }

  /** A line that is being typed still names its states, and a rename must not miss them. */
  private List<SymbolOccurrence> guess(int item, PropertySection kind) {
    List<Token> tokens = syntax.tokensIn(item);
    List<SymbolOccurrence> found = new ArrayList<>();
    boolean onRight = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean beforeArrow = i + 1 < tokens.size() && tokens.get(i + 1).isArrow();
      boolean isSource =
          i == 0
              && (kind == PropertySection.PRIORITIES || (kind.holdsTransitions() && !beforeArrow));
      boolean isTarget =
          onRight
              && kind.holdsTransitions()
              && !PropertySection.CONSTANTS.containsKey(token.text())
              && !isTop(item, token.text());
      if (!isSource && !onRight && i < 2 && beforeArrow && token.isName()) {
        found.add(
            new SymbolOccurrence(
                Symbol.global(Kind.TERMINAL, Identifiers.unquote(token.text())),
                token.span(),
                Role.DECLARATION));
      } else if (isIdentifier(token) && (isSource || isTarget)) {
        found.add(
            new SymbolOccurrence(
                state(Identifiers.unquote(token.text())),
                token.span(),
                isSource ? Role.DEFINITION : Role.USE));
      }
      onRight |= token.isArrow();
    }
    return found;
  }

  /** Whether a target of that name in that item is the one that accepts everything. */
  public boolean isTop(int item, String target) {
    return target.equals(PropertySection.TOP)
        && syntax.sectionOf(item).equals(PropertySection.PLAIN.mark());
  }

  /** Those that the transitions name: first those that have some. */
  public Stream<Symbol> states() {
    return byState().keySet().stream().map(this::state);
  }

  public boolean isInitial(Symbol state) {
    return items()
        .flatMap(
            item ->
                item instanceof SchemeItem.InitialState heading
                    ? Stream.of(state(heading.state().name()))
                    : Stream.empty())
        .findFirst()
        .or(() -> states().findFirst())
        .filter(state::equals)
        .isPresent();
  }

  /** Nothing if no line gives the state one. */
  public Optional<Integer> priorityOf(Symbol state) {
    return items()
        .flatMap(
            item ->
                item instanceof SchemeItem.OfPriority line
                        && line.state().name().equals(state.name())
                    ? Stream.of(line.priority())
                    : Stream.empty())
        .findFirst();
  }

  private Stream<SchemeItem> items() {
    return IntStream.range(firstItem, syntax.items().size())
        .mapToObj(item -> SchemeItem.at(syntax, item));
  }

  /** The items that are its transitions. */
  public List<Integer> transitionsOf(String state) {
    return byState().getOrDefault(state, List.of());
  }

  /** The terminals that it has a transition for. */
  public List<String> terminalsOf(String state) {
    return transitionsOf(state).stream()
        .map(item -> ((SchemeItem.OfProperty) SchemeItem.at(syntax, item)).terminal().name())
        .distinct()
        .toList();
  }

  String detail(Symbol state) {
    int count = transitionsOf(state.name()).size();
    return count == 1 ? "1 transition" : count + " transitions";
  }

  Optional<String> objectionTo(Token name) {
    String quoted = "`" + name.text() + "`";
    if (!isIdentifier(name)) {
      return Optional.of(quoted + " is no identifier, and a state must be one");
    }
    if (PropertySection.CONSTANTS.containsKey(name.text())) {
      return Optional.of(quoted + " has a fixed meaning in a formula");
    }
    return IntStream.range(0, syntax.items().size()).anyMatch(item -> isTop(item, name.text()))
        ? Optional.of(
            quoted
                + " has a fixed meaning in `"
                + PropertySection.PLAIN.mark()
                + "`: it accepts everything")
        : Optional.empty();
  }

  /** One entry for the whole property, which holds each state at its first run of transitions. */
  public Optional<Section> outline() {
    List<Section> states = new ArrayList<>();
    int last = 0;
    for (List<Integer> items : byState().values()) {
      PropertyTransition first = items.isEmpty() ? null : transitionIn(items.get(0));
      if (first != null) {
        int run = 1;
        while (run < items.size() && items.get(run) == items.get(0) + run) {
          run++;
        }
        SymbolOccurrence head = occurrence(items.get(0), first.source(), Role.DEFINITION);
        Span span = new Span(head.span().start(), syntax.itemSpan(items.get(run - 1)).end());
        states.add(new Section(head.symbol().name(), detail(head.symbol()), head, span, List.of()));
        last = Math.max(last, items.get(items.size() - 1));
      }
    }
    if (states.isEmpty()) {
      return Optional.empty();
    }
    Span whole = new Span(states.get(0).span().start(), syntax.itemSpan(last).end());
    String detail = states.size() == 1 ? "1 state" : states.size() + " states";
    return Optional.of(new Section("property", detail, states.get(0).head(), whole, states));
  }

  private Map<String, List<Integer>> byState() {
    if (transitions == null) {
      Map<String, List<Integer>> found = new LinkedHashMap<>();
      List<SymbolOccurrence> named = new ArrayList<>();
      for (int item = firstItem; item < syntax.items().size(); item++) {
        PropertyTransition transition = transitionIn(item);
        if (transition != null) {
          found.computeIfAbsent(transition.source().name(), name -> new ArrayList<>()).add(item);
          named.addAll(occurrencesIn(item));
        }
      }
      named.stream()
          .filter(each -> each.symbol().kind() == Kind.STATE)
          .forEach(each -> found.putIfAbsent(each.symbol().name(), List.of()));
      transitions = found;
    }
    return transitions;
  }

  private @Nullable PropertyTransition transitionIn(int item) {
    return SchemeItem.at(syntax, item) instanceof SchemeItem.OfProperty line
        ? line.transition()
        : null;
  }

  private SymbolOccurrence occurrence(int item, PropertyTransition.StateName state, Role role) {
    return new SymbolOccurrence(state(state.name()), syntax.spanOf(item, state.place()), role);
  }

  private SymbolOccurrence terminal(int item, Term.Terminal terminal, Role role) {
    return new SymbolOccurrence(
        SchemeIndex.symbolOf(terminal), syntax.spanOf(item, terminal.origin()), role);
  }

  private static boolean isIdentifier(Token token) {
    return Identifiers.isIdentifier(token.text());
  }

  /**
   * A word that names no symbol is an operator, a constant or a heading, unless it names a formula.
   */
  Optional<SymbolIndex.Word> wordAt(int item, Token token) {
    SchemeItem entry = SchemeItem.at(syntax, item);
    boolean title =
        entry instanceof SchemeItem.OfFormula formula
            && formula.title() != null
            && token.start() == syntax.itemSpan(item).start();
    return entry instanceof SchemeItem.Unreadable
        ? Optional.empty()
        : Optional.of(title ? SymbolIndex.Word.TYPE : SymbolIndex.Word.KEYWORD);
  }

  /** A terminal as it must be written at an offset in the property sections. */
  public String spellTerminal(String name, int offset) {
    boolean inFormula =
        sectionOf(syntax.itemAt(offset - 1) + 1).orElse(null) == PropertySection.FORMULAS;
    return inFormula && TemporalOperators.isConstant(name)
        ? "'" + name + "'"
        : Identifiers.quoteIfNeeded(name);
  }
}
