package hors.ide.hover;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.PropertyIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The hover of a state in a property: which terminals it reads, and which it rejects. */
record StateHover(SymbolIndex file) {
  private static final int MOST_TERMINALS = 12;

  Optional<HoverContent> explain(int offset) {
    int item = file.itemAt(offset);
    if (item < 0 || file.propertyIndex().sectionOf(item).isEmpty()) {
      return Optional.empty();
    }
    Optional<SymbolOccurrence> name = file.occurrenceAt(offset);
    if (name.isPresent()) {
      return name.filter(at -> at.symbol().kind() == Symbol.Kind.STATE).map(this::ofState);
    }
    return file.syntax().tokens(new Span(offset, offset)).stream()
        .filter(token -> file.propertyIndex().isTop(item, token.text()))
        .findFirst()
        .map(StateHover::ofTop);
  }

  private static HoverContent ofTop(Token top) {
    return new HoverContent(top.span(), top.text(), List.of("accepts every subtree"), "");
  }

  private HoverContent ofState(SymbolOccurrence occurrence) {
    PropertyIndex states = file.propertyIndex();
    Symbol state = occurrence.symbol();
    List<String> read = states.terminalsOf(state.name());
    Set<String> known = new HashSet<>(read);
    List<String> missing =
        file.terminals().map(Symbol::name).filter(name -> !known.contains(name)).toList();
    List<String> facts = new ArrayList<>();
    facts.add((states.isInitial(state) ? "initial state" : "state") + " of the property");
    states
        .priorityOf(state)
        .ifPresent(
            priority ->
                facts.add(
                    "It has priority %d: a path on which no higher one recurs, and this one does, is %s."
                        .formatted(priority, priority % 2 == 0 ? "accepted" : "rejected")));
    if (read.isEmpty()) {
      facts.add("It has no transition, so it rejects every node.");
    } else {
      facts.add("It has transitions for " + list(read) + ".");
      if (!missing.isEmpty()) {
        facts.add("It has none for " + list(missing) + ", and rejects such a node.");
      }
    }
    String comment =
        states.transitionsOf(state.name()).stream()
            .findFirst()
            .map(new ItemLayout(file)::commentOn)
            .orElse("");
    return new HoverContent(occurrence.span(), state.name(), facts, comment);
  }

  private String list(List<String> terminals) {
    int more = terminals.size() - MOST_TERMINALS;
    return terminals.stream()
            .limit(MOST_TERMINALS)
            .map(name -> "`" + file.spell(Symbol.Kind.TERMINAL, name) + "`")
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
