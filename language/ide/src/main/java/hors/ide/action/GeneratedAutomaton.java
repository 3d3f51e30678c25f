package hors.ide.action;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolOccurrence;
import hors.analysis.result.Analysis;
import hors.convert.Conversions;
import hors.convert.automaton.ConversionRecord;
import hors.convert.automaton.SourceMap;
import hors.convert.result.ConversionOption;
import hors.ide.EditorFile;
import hors.ide.hover.HoverContent;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A generated automaton together with the scheme that its header names. */
public record GeneratedAutomaton(EditorFile automaton, ConversionRecord made, EditorFile scheme) {
  /** Derived values are told apart by their keys. */
  private record Digest(String digest, Set<ConversionOption> options) {}

  public boolean isOutdated() {
    return !scheme.derive(
        new Digest(made.schemeDigest(), made.options()), () -> made.isMadeFrom(scheme.analysis()));
  }

  /**
   * Nothing while it is outdated. This converts the scheme again, once for each of its versions.
   */
  public Optional<SourceMap> sourceMap() {
    return scheme.derive(made, () -> Conversions.sourceMap(made, scheme.analysis()));
  }

  /** The place in the scheme of the state or stack symbol at an offset of the automaton. */
  public Optional<Span> sourceAt(int offset) {
    return automaton
        .index()
        .flatMap(index -> index.occurrenceAt(offset))
        .map(SymbolOccurrence::symbol)
        .flatMap(
            symbol ->
                symbol.equals(Symbol.global(Symbol.Kind.STATE, symbol.name()))
                        || symbol.kind() == Symbol.Kind.STACK_SYMBOL
                    ? sourceMap()
                        .map(
                            map ->
                                (symbol.kind() == Symbol.Kind.STATE ? map.states() : map.symbols())
                                    .get(symbol.name()))
                    : Optional.empty());
  }

  /** What a run is at work on: the subterm of its state, or else that of the symbol on top. */
  public Optional<Span> sourceOf(String state, String top) {
    return sourceMap().map(map -> map.states().getOrDefault(state, map.symbols().get(top)));
  }

  /** A hover with the subterm that its name stands for. */
  public HoverContent explain(HoverContent hover) {
    return sourceAt(hover.span().start())
        .map(
            place -> {
              Analysis source = scheme.analysis();
              List<String> facts = new ArrayList<>(hover.facts());
              facts.add(
                  "stands for %s, in line %s of %s"
                      .formatted(
                          Diagnostic.quote(source.text(), place),
                          source.lines().line(place.start()) + 1,
                          made.source()));
              if (sourceMap().flatMap(SourceMap::repaired).isPresent()) {
                facts.add(
                    "The comments quote a repaired scheme. "
                        + made.source()
                        + " itself is unchanged.");
              }
              return new HoverContent(hover.span(), hover.code(), facts, hover.comment());
            })
        .orElse(hover);
  }
}
