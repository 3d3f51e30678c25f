package hors.lsp.scheme;

import static java.util.Objects.requireNonNull;

import hors.grammar.scheme.Entry;
import hors.grammar.syntax.Names;
import hors.grammar.syntax.Token;
import hors.grammar.text.Span;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Occurrence.Role;
import hors.lsp.model.Symbol;
import hors.lsp.model.Symbol.Kind;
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
  private final SchemeModel model;
  private final int item;
  private final List<Occurrence> found = new ArrayList<>();
  private final Map<Variable, Symbol> parameters = new HashMap<>();

  OccurrenceFinder(SchemeModel model, int item) {
    this.model = model;
    this.item = item;
  }

  List<Occurrence> find() {
    Entry entry = model.entry(item);
    if (entry instanceof Entry.OfRule of) {
      Rule rule = of.rule();
      add(SchemeModel.symbolOf(rule), rule.origin(), Role.DEFINITION);
      bind(rule.parameters(), model.syntax().itemSpan(item));
      rule.body().forEachSubterm(term -> visit(term, Role.USE));
    } else if (entry instanceof Entry.OfDeclaration of) {
      visit(of.declaration().symbol(), Role.DECLARATION);
    } else if (entry instanceof Entry.OfProperty of) {
      visit(of.terminal(), of.arity() >= 0 ? Role.DECLARATION : Role.USE);
    } else if (entry instanceof Entry.Unreadable unreadable) {
      guess(unreadable.mayBeRule());
    }
    // What was salvaged from a broken rule comes in no order.
    found.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
    return found;
  }

  private void visit(Term term, Role role) {
    if (term instanceof Term.Nonterminal || term instanceof Term.Terminal) {
      add(SchemeModel.symbolOf(term), term.origin(), role);
    } else if (term instanceof Term.Parameter use) {
      add(requireNonNull(parameters.get(use.variable())), term.origin(), role);
    } else if (term instanceof Term.Fun fun) {
      bind(fun.parameters(), model.place(item, fun.origin()));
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
    found.add(new Occurrence(symbol, model.place(item, origin), role));
  }

  /** The names whose kind is plain even in unreadable text, so that a rename does not miss them. */
  private void guess(boolean mayBeRule) {
    List<Token> tokens = model.syntax().tokensIn(item);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
      boolean declared = !mayBeRule && i < 2 && (next.is(":") || next.isArrow());
      boolean capital = token.kind() == Token.Kind.UPPER;
      if (capital ? mayBeRule || next.is(":") : declared && token.isName()) {
        Symbol symbol =
            Symbol.global(capital ? Kind.NONTERMINAL : Kind.TERMINAL, Names.unquote(token.text()));
        found.add(new Occurrence(symbol, token.span(), declared ? Role.DECLARATION : Role.USE));
      }
    }
  }
}
