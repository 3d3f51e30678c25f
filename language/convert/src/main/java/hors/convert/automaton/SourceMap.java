package hors.convert.automaton;

import hors.analysis.result.SchemeAnalysis;
import hors.convert.result.ConversionOption;
import hors.convert.rewrite.SafeRewrite;
import hors.syntax.text.Span;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.compact.CompactAutomaton;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Leads the states and stack symbols of a generated automaton back to the text of its scheme. It is
 * found by building the automaton again, so the automaton's file need hold no places.
 *
 * @param repaired the text of the rewritten scheme that the automaton is of, if there was one
 */
public record SourceMap(
    Map<String, Span> states, Map<String, Span> symbols, Optional<String> repaired) {
  /** Nothing if the conversion is refused. Needs a deep stack. */
  public static Optional<SourceMap> of(
      SchemeAnalysis input, boolean collapsible, Set<ConversionOption> options) {
    boolean compact = options.contains(ConversionOption.COMPACT);
    return collapsible
        ? Optional.of(of(input, input.typed(), Optional.empty(), true, compact))
        : AutomatonConversions.withBoundScheme(
            input,
            options,
            refusal -> Optional.empty(),
            (bound, rewrite) -> Optional.of(of(input, bound, rewrite, false, compact)));
  }

  private static SourceMap of(
      SchemeAnalysis input,
      TypedScheme used,
      Optional<SafeRewrite.Rewritten> rewrite,
      boolean collapsible,
      boolean compact) {
    WrittenPlaces places =
        new WrittenPlaces(
            input, used, rewrite.map(SafeRewrite.Rewritten::built).orElse(used.scheme()));
    Map<String, Span> states = new HashMap<>();
    Map<String, Span> symbols = new HashMap<>();
    if (compact) {
      CompactAutomaton built =
          collapsible ? CompactAutomaton.cpda(used) : CompactAutomaton.pda(used);
      for (CompactAutomaton.Section section : built.sections()) {
        boolean isCall = section.kind() == CompactAutomaton.Kind.CALL;
        GraphNode node = section.lambda();
        (isCall ? places.ofTerm(node) : places.of(node))
            .ifPresent(place -> (isCall ? symbols : states).put(section.name(), place));
      }
    } else {
      SchemeAutomaton built = collapsible ? SchemeAutomaton.cpda(used) : SchemeAutomaton.pda(used);
      built
          .nodes()
          .forEach((name, node) -> places.of(node).ifPresent(place -> symbols.put(name, place)));
    }
    return new SourceMap(states, symbols, rewrite.map(safe -> safe.done().text()));
  }
}
