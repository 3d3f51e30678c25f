package hors.analysis.index;

import hors.analysis.index.Symbol.Kind;
import hors.analysis.index.SymbolIndex.Section;
import hors.analysis.index.SymbolOccurrence.Role;
import hors.syntax.hrs.HrsSections;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The states of a scheme's property. The left of each of its transitions defines a state. */
public final class PropertyStates {

  private final SyntaxTree<SchemeItem> syntax;

  /** The items that are each state's transitions. The initial state comes first. */
  private @Nullable Map<String, List<Integer>> transitions;

  PropertyStates(SyntaxTree<SchemeItem> syntax) {
    this.syntax = syntax;
  }

  /** The states in one item, in written order. */
  List<SymbolOccurrence> occurrencesIn(int item) {
    PropertyTransition transition = transitionIn(item);
    if (transition == null) {
      boolean unreadable = syntax.items().get(item).content() instanceof SchemeItem.Unreadable;
      return unreadable && HrsSections.holdsTransitions(syntax.sectionOf(item))
          ? guess(item)
          : List.of();
    }
    List<SymbolOccurrence> found = new ArrayList<>(List.of(source(item, transition)));
    for (PropertyTransition.StateName target : transition.targets()) {
      if (!isTop(item, target.name())) {
        found.add(occurrence(target.name(), syntax.spanOf(item, target.place()), Role.USE));
      }
    }
    return found;
  }

  /** A line that is being typed still names its states, and a rename must not miss them. */
  private List<SymbolOccurrence> guess(int item) {
    List<Token> tokens = syntax.tokensIn(item);
    List<SymbolOccurrence> found = new ArrayList<>();
    boolean onRight = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean isSource = i == 0 && (tokens.size() == 1 || !tokens.get(1).isArrow());
      boolean isTarget =
          onRight && !HrsSections.CONSTANTS.containsKey(token.text()) && !isTop(item, token.text());
      if (isIdentifier(token) && (isSource || isTarget)) {
        found.add(
            occurrence(
                Identifiers.unquote(token.text()),
                token.span(),
                isSource ? Role.DEFINITION : Role.USE));
      }
      onRight |= token.isArrow();
    }
    return found;
  }

  /** Whether a target of that name in that item is the one that accepts everything. */
  public boolean isTop(int item, String target) {
    return target.equals(HrsSections.TOP) && syntax.sectionOf(item).equals(HrsSections.PLAIN);
  }

  /** Every state: first those with transitions, and of those first the initial one. */
  public Stream<Symbol> all() {
    return byState().keySet().stream().map(name -> Symbol.global(Kind.STATE, name));
  }

  public boolean isInitial(Symbol state) {
    return all().findFirst().filter(state::equals).isPresent();
  }

  /** The items that are its transitions. */
  public List<Integer> transitionsOf(String state) {
    return byState().getOrDefault(state, List.of());
  }

  /** The terminals that it has a transition for. */
  public List<String> terminalsOf(String state) {
    return transitionsOf(state).stream()
        .map(item -> ((SchemeItem.OfProperty) syntax.items().get(item).content()).terminal().name())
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
    if (HrsSections.CONSTANTS.containsKey(name.text())) {
      return Optional.of(quoted + " has a fixed meaning in a formula");
    }
    return IntStream.range(0, syntax.items().size()).anyMatch(item -> isTop(item, name.text()))
        ? Optional.of(
            quoted + " has a fixed meaning in `" + HrsSections.PLAIN + "`: it accepts everything")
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
        SymbolOccurrence head = source(items.get(0), first);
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
      for (int item = 0; item < syntax.items().size(); item++) {
        PropertyTransition transition = transitionIn(item);
        if (transition != null) {
          found.computeIfAbsent(transition.source().name(), name -> new ArrayList<>()).add(item);
          named.addAll(occurrencesIn(item));
        }
      }
      named.forEach(each -> found.putIfAbsent(each.symbol().name(), List.of()));
      transitions = found;
    }
    return transitions;
  }

  private @Nullable PropertyTransition transitionIn(int item) {
    return syntax.items().get(item).content() instanceof SchemeItem.OfProperty line
        ? line.transition()
        : null;
  }

  private SymbolOccurrence source(int item, PropertyTransition transition) {
    PropertyTransition.StateName source = transition.source();
    return occurrence(source.name(), syntax.spanOf(item, source.place()), Role.DEFINITION);
  }

  private static SymbolOccurrence occurrence(String name, Span span, Role role) {
    return new SymbolOccurrence(Symbol.global(Kind.STATE, name), span, role);
  }

  private static boolean isIdentifier(Token token) {
    return token.kind() == Token.Kind.LOWER || token.kind() == Token.Kind.UPPER;
  }
}
