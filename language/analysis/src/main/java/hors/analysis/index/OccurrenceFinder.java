package hors.analysis.index;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.Symbol.Kind;
import hors.analysis.index.SymbolOccurrence.Role;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists the names in one item of a scheme. */
final class OccurrenceFinder {
  private final SchemeIndex file;
  private final int item;
  private final List<SymbolOccurrence> found = new ArrayList<>();
  private final Map<Variable, Symbol> parameters = new HashMap<>();

  OccurrenceFinder(SchemeIndex file, int item) {
    this.file = file;
    this.item = item;
  }

  List<SymbolOccurrence> find() {
    SchemeItem entry = file.entry(item);
    if (file.propertyIndex().sectionOf(item).isPresent()) {
      return file.propertyIndex().occurrencesIn(item);
    }
    if (entry instanceof SchemeItem.OfRule of) {
      Rule rule = of.rule();
      add(SchemeIndex.symbolOf(rule), rule.origin(), Role.DEFINITION);
      bind(rule.parameters(), file.syntax().itemSpan(item));
      rule.body().forEachSubterm(term -> visit(term, Role.USE));
    } else if (entry instanceof SchemeItem.OfDeclaration of) {
      visit(of.declaration().symbol(), Role.DECLARATION);
    } else if (entry instanceof SchemeItem.OfProperty of) {
      visit(of.terminal(), of.arity() >= 0 ? Role.DECLARATION : Role.USE);
    } else if (entry instanceof SchemeItem.Unreadable unreadable) {
      guess(unreadable.mayBeRule());
    }

    // The names recovered from a broken rule are not in written order.
    found.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
    return found;
  }

  private void visit(Term term, Role role) {
    if (term instanceof Term.Nonterminal || term instanceof Term.Terminal) {
      add(SchemeIndex.symbolOf(term), term.origin(), role);
    } else if (term instanceof Term.Parameter use) {
      add(requireNonNull(parameters.get(use.variable())), term.origin(), role);
    } else if (term instanceof Term.Fun fun) {
      bind(fun.parameters(), file.place(item, fun.origin()));
    }
  }

  private void bind(List<Variable> variables, Span scope) {
    for (Variable variable : variables) {
      Symbol symbol = new Symbol(Kind.PARAMETER, variable.name(), scope, variable);
      parameters.put(variable, symbol);
      add(symbol, variable.origin(), Role.DEFINITION);
    }
  }

  private void add(Symbol symbol, Origin origin, Role role) {
    if (!origin.isOmitted()) {
      found.add(new SymbolOccurrence(symbol, file.place(item, origin), role));
    }
  }

  /** The names whose kind is plain even in unreadable text, so that a rename does not miss them. */
  private void guess(boolean mayBeRule) {
    List<Token> tokens = file.syntax().tokensIn(item);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
      boolean declared = !mayBeRule && i < 2 && (next.is(":") || next.isArrow());
      boolean capital = token.kind() == Token.Kind.UPPER;
      if (capital ? mayBeRule || next.is(":") : declared && token.isName()) {
        Symbol symbol =
            Symbol.global(
                capital ? Kind.NONTERMINAL : Kind.TERMINAL, Identifiers.unquote(token.text()));
        found.add(
            new SymbolOccurrence(symbol, token.span(), declared ? Role.DECLARATION : Role.USE));
      }
    }
  }
}
