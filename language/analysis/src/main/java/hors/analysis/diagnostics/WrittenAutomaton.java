package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.PropertyTransition.StateName;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Origin;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The transitions of a tree automaton as they are written, and where each state first stands. */
public final class WrittenAutomaton {
  final SyntaxTree<?> syntax;
  final List<SchemeItem.OfProperty> lines;
  final String section;
  final StateName initial;
  final Map<String, ItemRegion> firstHeads = new LinkedHashMap<>();
  final Map<String, ItemRegion> firstTargets = new LinkedHashMap<>();

  /** Takes at least one transition, and the mark that opens their section. */
  public WrittenAutomaton(
      SyntaxTree<?> syntax, String section, StateName initial, List<SchemeItem.OfProperty> lines) {
    this.syntax = syntax;
    this.section = section;
    this.initial = initial;
    this.lines = lines;
    for (SchemeItem.OfProperty line : lines) {
      PropertyTransition transition = requireNonNull(line.transition());
      firstHeads.putIfAbsent(transition.source().name(), transition.source().place());
      transition
          .targets()
          .forEach(target -> firstTargets.putIfAbsent(target.name(), target.place()));
    }
  }

  boolean isPlain() {
    return PropertySection.PLAIN.isOpenedBy(section);
  }

  public boolean hasState(String name) {
    return firstHeads.containsKey(name)
        || firstTargets.containsKey(name)
        || initial.name().equals(name);
  }

  Set<String> terminalsOf(String state) {
    return linesOf(state).map(line -> line.terminal().name()).collect(Collectors.toSet());
  }

  /** The transitions of one state. */
  Stream<SchemeItem.OfProperty> linesOf(String state) {
    return lines.stream()
        .filter(line -> requireNonNull(line.transition()).source().name().equals(state));
  }

  /**
   * The place of the state that a head may be a slip for: one that is nearly it, and lacks its
   * transitions.
   */
  Optional<Origin> meantByHead(String head, Collection<String> states) {
    return SpellingSuggestions.meantBy(head, states)
        .filter(other -> Collections.disjoint(terminalsOf(head), terminalsOf(other)))
        .map(firstHeads::get);
  }
}
