package hors.analysis.diagnostics;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.text.Span;
import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reports a non-terminal with no rule, and offers similar names or a new rule. */
public final class UndefinedNonterminal extends DiagnosticKind {
  UndefinedNonterminal() {
    super(
        "A non-terminal has no rule.",
        "A capitalised name is a non-terminal, and needs a rule. Terminals and parameters start "
            + "in lower case.");
  }

  /** Reports each missing rule once, at its first use, with the other uses as related places. */
  public static List<Diagnostic> find(SyntaxTree<?> syntax, TypedScheme typed, Dialect dialect) {
    CallGraph calls = typed.calls();
    List<Diagnostic> diagnostics = new ArrayList<>();
    Map<String, List<CallGraph.Use>> uses = new LinkedHashMap<>();
    for (CallGraph.Use use : calls.undefined()) {
      // A rule with a syntax error has its diagnostic, and the name may be part of that error.
      if (!(use.rule().body() instanceof Term.Broken)) {
        uses.computeIfAbsent(use.nonterminal().name(), name -> new ArrayList<>()).add(use);
      }
    }
    uses.forEach(
        (name, all) -> {
          List<RelatedPlace> others =
              all.stream()
                  .skip(1)
                  .limit(20)
                  .map(
                      use ->
                          new RelatedPlace(
                              syntax.spanOf(use.nonterminal().origin()), "also used here"))
                  .toList();
          diagnostics.add(
              at(syntax, all.get(0).nonterminal())
                  .inRule(all.get(0).rule().name())
                  .relatedTo(others));
        });
    for (Declaration declaration : typed.scheme().declarations()) {
      if (declaration.symbol() instanceof Term.Nonterminal symbol
          && !dialect.isExplicit()
          && calls.indexOf(symbol.name()) < 0
          && !uses.containsKey(symbol.name())) {
        diagnostics.add(at(syntax, symbol));
      }
    }
    return diagnostics;
  }

  /**
   * Where a rule is missing since its name is a look-alike, says so in the error, so that one
   * mistake has one diagnostic. Gives the other look-alikes.
   */
  public static List<Diagnostic> absorb(List<Diagnostic> lookalikes, List<Diagnostic> errors) {
    Map<Span, Diagnostic> rest = new LinkedHashMap<>();
    lookalikes.forEach(lookalike -> rest.putIfAbsent(lookalike.span(), lookalike));
    errors.replaceAll(
        error -> {
          Diagnostic cause =
              error.code() == Code.UNDEFINED_NONTERMINAL ? rest.remove(error.span()) : null;
          return cause == null ? error : error.worded(error.message() + "; " + cause.message());
        });
    return List.copyOf(rest.values());
  }

  private static Diagnostic at(SyntaxTree<?> syntax, Term.Nonterminal symbol) {
    String message = "the non-terminal `" + symbol.name() + "` has no rule";
    return Diagnostic.error(Code.UNDEFINED_NONTERMINAL, syntax.spanOf(symbol.origin()), message);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex index, Diagnostic diagnostic) {
    SchemeIndex file = (SchemeIndex) index;
    Symbol missing = file.occurrenceAt(diagnostic.span().start()).orElseThrow().symbol();
    List<SymbolOccurrence> uses = file.occurrencesOf(missing);
    Stream<Symbol> candidates = file.nonterminals();
    if (uses.size() == 1 && uses.get(0).role() == SymbolOccurrence.Role.USE) {
      // A parameter or a terminal that is capitalised by mistake reads as a non-terminal.
      Stream<Symbol> others =
          Stream.concat(
              SpellingSuggestions.scopeAt(file, diagnostic.span().start()), file.terminals());
      candidates =
          Stream.concat(
              candidates, others.filter(each -> each.name().equalsIgnoreCase(missing.name())));
    }
    List<QuickFix> fixes =
        new ArrayList<>(SpellingSuggestions.fixes(file, uses, candidates, diagnostic));
    fixes.add(createRule(file, missing, diagnostic));
    return fixes;
  }

  /** The rule calls itself, which suits any type and adds no node until the user writes a body. */
  private static QuickFix createRule(SchemeIndex file, Symbol missing, Diagnostic diagnostic) {
    DialectSpelling spelling = file.scheme().dialect().spelling();
    StringBuilder head = new StringBuilder(file.spell(missing));
    int arity = arityOf(file, missing);
    for (int i = 1; i <= arity; i++) {
      head.append(arity == 1 ? " x" : " x" + i);
    }
    String open = head + " " + spelling.arrow() + " " + head;
    String rule = open + file.tokenizer().gap(open, spelling.stop()) + spelling.stop();
    // The first rule must stay the first, since it is the start.
    int start =
        file.typed().rules().isEmpty() ? -1 : file.syntax().itemOf(file.typed().start().origin());
    int after = Math.max(start, file.itemAt(diagnostic.span().start()));
    return new QuickFix(
        "Create a rule for `" + missing.name() + "`",
        List.of(new ItemLayout(file).insertAfter(after, rule)),
        diagnostic);
  }

  /** The number of arguments that is declared, or else the most that any call gives. */
  private static int arityOf(SchemeIndex file, Symbol missing) {
    for (Declaration declaration : file.typed().scheme().declarations()) {
      if (SchemeIndex.symbolOf(declaration.symbol()).equals(missing)) {
        return declaration.type().arguments().size();
      }
    }
    int[] most = {0};
    for (Rule rule : file.typed().rules()) {
      rule.body()
          .forEachSubterm(
              term -> {
                if (term instanceof Term.Apply call
                    && call.head() instanceof Term.Nonterminal head
                    && head.name().equals(missing.name())) {
                  most[0] = Math.max(most[0], call.arguments().size());
                }
              });
    }
    return most[0];
  }
}
