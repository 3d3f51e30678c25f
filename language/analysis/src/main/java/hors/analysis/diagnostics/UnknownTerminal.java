package hors.analysis.diagnostics;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.hrs.TemporalOperators;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.theory.scheme.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reports a name in a formula that is no terminal of the file, and offers similar ones. */
public final class UnknownTerminal extends DiagnosticKind {
  private static final Map<String, String> BUILT_IN =
      Map.of("leaf", "_leaf", "bottom", "_bottom", "bot", "_bottom", "tt", "true", "ff", "false");

  UnknownTerminal() {
    super(
        "A formula names a terminal that the tree cannot have.",
        "It is false at every node, so the formula may hold or fail for no good reason. Often it is misspelt.");
  }

  public static void find(
      SyntaxTree<?> syntax,
      SchemeItem.OfFormula formula,
      TreeAlphabet alphabet,
      PropertyRemarks remarks) {
    Set<String> reported = new HashSet<>();
    for (Term.Terminal terminal : formula.terminals()) {
      if (!alphabet.used().containsKey(terminal.name()) && reported.add(terminal.name())) {
        String message =
            (alphabet.scheme() == null ? "no transition emits " : "no rule uses ")
                + syntax.quote(terminal.origin())
                + ", so it is false at every node";
        Diagnostic found =
            Diagnostic.of(
                Code.UNKNOWN_TERMINAL, Severity.WARNING, syntax.spanOf(terminal.origin()), message);
        Optional<String> meant =
            reported.size() < SpellingSuggestions.MOST_SEARCHES
                ? SpellingSuggestions.meantBy(terminal.name(), alphabet.used().keySet())
                : Optional.empty();
        remarks.doubt(
            Optional.ofNullable(BUILT_IN.get(terminal.name()))
                .or(() -> meant)
                .map(other -> found.worded(message + "; is it `" + other + "`, mistyped?"))
                .orElse(found));
      }
    }
  }

  /**
   * {@code Fail} reads as {@code F ail}, unless it is a terminal that lacks its quotes or its lower
   * case.
   */
  public static Diagnostic explainCapital(
      Diagnostic error, SyntaxTree<?> syntax, TreeAlphabet alphabet) {
    String word = error.span().in(syntax.text());
    if (!Identifiers.isNonterminal(word)
        || word.length() < 2
        || !TemporalOperators.prefixes(word).isEmpty()) {
      return error;
    }
    return Stream.of(
            word,
            Character.toLowerCase(word.charAt(0)) + word.substring(1),
            word.toLowerCase(Locale.ROOT))
        .filter(alphabet.used()::containsKey)
        .findFirst()
        .map(Identifiers::quoteIfNeeded)
        .map(
            meant ->
                error
                    .worded(
                        "`" + word + "` is no operator; for the terminal, write `" + meant + "`")
                    .fixedBy(new Edit(error.span(), meant)))
        .orElse(error);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    Symbol wrong = file.occurrenceAt(diagnostic.span().start()).orElseThrow().symbol();
    List<SymbolOccurrence> uses = file.occurrencesOf(wrong);
    String builtIn = BUILT_IN.get(wrong.name());
    if (builtIn == null) {
      return SpellingSuggestions.fixes(file, uses, file.terminals(), diagnostic);
    }
    return List.of(
        new QuickFix(
            SpellingSuggestions.title(file, builtIn, diagnostic.span()),
            List.of(new Edit(diagnostic.span(), builtIn)),
            diagnostic,
            true));
  }
}
