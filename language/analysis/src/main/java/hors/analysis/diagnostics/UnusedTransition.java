package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reports the transitions of a property for a terminal that no rule uses, once for each terminal.
 */
public final class UnusedTransition extends DiagnosticKind {
  private static final int MOST_RELATED = 20;

  UnusedTransition() {
    super(
        "The property has a transition for a terminal that the scheme never uses.",
        "The transition never applies. If the terminal is misspelt, the one that was meant has no "
            + "transition, and is rejected.");
  }

  /** One that is nearly a terminal for which its state has no transition is a doubt. */
  public static void find(
      WrittenAutomaton automaton, TreeAlphabet alphabet, PropertyRemarks remarks) {
    SyntaxTree<?> syntax = automaton.syntax;
    Map<String, List<SchemeItem.OfProperty>> unused = new LinkedHashMap<>();
    for (SchemeItem.OfProperty line : automaton.lines) {
      if (!alphabet.used().containsKey(line.terminal().name())) {
        unused.computeIfAbsent(line.terminal().name(), name -> new ArrayList<>()).add(line);
      }
    }
    int searches = 0;
    for (List<SchemeItem.OfProperty> lines : unused.values()) {
      Origin place = lines.get(0).terminal().origin();
      String message =
          (alphabet.scheme() == null ? "no transition emits " : "no rule uses ")
              + syntax.quote(place)
              + ", so its transitions never apply";
      Diagnostic found =
          Diagnostic.of(Code.UNUSED_TRANSITION, Severity.INFO, syntax.spanOf(place), message)
              .relatedTo(
                  lines.stream()
                      .skip(1)
                      .limit(MOST_RELATED)
                      .map(
                          line ->
                              new RelatedPlace(
                                  syntax.spanOf(line.terminal().origin()), "another of them"))
                      .toList());
      Optional<Origin> meant =
          searches++ < SpellingSuggestions.MOST_SEARCHES
              ? meantIn(lines.get(0), automaton, alphabet)
              : Optional.empty();
      meant.ifPresentOrElse(
          other -> remarks.doubt(SpellingSuggestions.asking(found, syntax, other)),
          () -> remarks.note(found));
    }
  }

  private static Optional<Origin> meantIn(
      SchemeItem.OfProperty line, WrittenAutomaton automaton, TreeAlphabet alphabet) {
    Set<String> unread = new LinkedHashSet<>(alphabet.used().keySet());
    unread.removeAll(automaton.terminalsOf(requireNonNull(line.transition()).source().name()));
    return SpellingSuggestions.meantBy(line.terminal().name(), unread).map(alphabet.used()::get);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return SpellingSuggestions.answer(file, diagnostic);
  }
}
