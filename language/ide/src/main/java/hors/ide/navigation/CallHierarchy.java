package hors.ide.navigation;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.parser.Identifiers;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The call hierarchy of non-terminals, and likewise of the states that lead to each other. */
public record CallHierarchy(SymbolIndex file) {

  /** The head of the first rule or transition for the name at an offset. */
  public Optional<SymbolOccurrence> headAt(int offset) {
    return file.occurrenceAt(offset)
        .filter(at -> at.symbol().equals(Symbol.global(callable(), at.symbol().name())))
        .flatMap(at -> heads(at.symbol()).findFirst());
  }

  /** The head of each caller, with the places of its calls. */
  public Map<SymbolOccurrence, List<Span>> callersOf(String name) {
    Map<Integer, Optional<SymbolOccurrence>> headOfItem = new HashMap<>();
    Map<Symbol, SymbolOccurrence> firstHeads = new HashMap<>();
    Map<SymbolOccurrence, List<Span>> calls = new LinkedHashMap<>();
    for (SymbolOccurrence at : file.occurrencesOf(symbolNamed(name))) {
      if (at.role() == SymbolOccurrence.Role.USE) {
        headOfItem
            .computeIfAbsent(file.itemAt(at.span().start()), file::headOf)
            .map(head -> firstHeads.computeIfAbsent(head.symbol(), caller -> head))
            .ifPresent(head -> add(calls, head, at));
      }
    }
    return calls;
  }

  /** The head of each callee, with the places at which it is called. */
  public Map<SymbolOccurrence, List<Span>> calleesOf(String name) {
    Map<Symbol, SymbolOccurrence> firstHeads = new HashMap<>();
    file.outline()
        .forEach(section -> firstHeads.putIfAbsent(section.head().symbol(), section.head()));
    Map<SymbolOccurrence, List<Span>> calls = new LinkedHashMap<>();
    heads(symbolNamed(name))
        .flatMap(head -> file.occurrencesIn(file.itemAt(head.span().start())).stream())
        .filter(at -> at.role() == SymbolOccurrence.Role.USE && firstHeads.containsKey(at.symbol()))
        .forEach(at -> add(calls, requireNonNull(firstHeads.get(at.symbol())), at));
    return calls;
  }

  private static void add(
      Map<SymbolOccurrence, List<Span>> calls, SymbolOccurrence head, SymbolOccurrence call) {
    calls.computeIfAbsent(head, key -> new ArrayList<>()).add(call.span());
  }

  private Stream<SymbolOccurrence> heads(Symbol symbol) {
    return file.occurrencesOf(symbol).stream()
        .filter(at -> at.role() == SymbolOccurrence.Role.DEFINITION && symbol.kind().isCallable());
  }

  /** By name, since the text may have changed while the hierarchy was open. */
  private Symbol symbolNamed(String name) {
    return Symbol.global(callable(), Identifiers.unquote(name));
  }

  private Symbol.Kind callable() {
    return file.analysis().format() == FileFormat.PDA ? Symbol.Kind.STATE : Symbol.Kind.NONTERMINAL;
  }
}
