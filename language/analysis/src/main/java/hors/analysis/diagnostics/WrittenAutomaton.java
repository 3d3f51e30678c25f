package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.PropertyTransition.StateName;
import hors.syntax.scheme.SchemeItem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The transitions of one state. */
  Stream<SchemeItem.OfProperty> linesOf(String state) {
    return lines.stream()
        .filter(line -> requireNonNull(line.transition()).source().name().equals(state));
  }
}
