package hors.syntax.scheme;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Builds the rule of one item, in any dialect. It resolves names, and keeps what it can after a
 * syntax error.
 */
final class TermBuilder {
  private final ItemReader reader;
  private final Map<String, Variable> scope = new HashMap<>();

  private @Nullable FreshNames names;

  TermBuilder(ItemReader reader) {
    this.reader = reader;
  }

  /** The parameter of that name if one is in scope, else the terminal. */
  Term name(String name, ItemRegion place) {
    Variable variable = scope.get(name);
    return variable == null ? new Term.Terminal(name, place) : new Term.Parameter(variable, place);
  }

  /** Builds {@code body} with the variables in scope. */
  Term under(List<Variable> variables, Supplier<Term> body) {
    Map<String, Variable> own = new HashMap<>();
    List<Variable> shadowed = new ArrayList<>();
    for (Variable variable : variables) {
      Variable twin = own.putIfAbsent(variable.name(), variable);
      if (twin != null) {
        String message =
            "there is a parameter " + Diagnostic.quote(reader.text(), span(twin)) + " already";
        reader.report(
            Diagnostic.error(Code.DUPLICATE_PARAMETER, span(variable), message)
                .relatedTo(span(twin), "the first of that name"));
      } else if (scope.containsKey(variable.name())) {
        shadowed.add(scope.get(variable.name()));
      }
    }
    scope.putAll(own);
    Term term = body.get();
    own.keySet().forEach(scope::remove);
    shadowed.forEach(variable -> scope.put(variable.name(), variable));
    return term;
  }

  /**
   * A {@code _case} that leaves off its last branches, as the function that takes them. Its
   * parameters have the empty place at the end of the term.
   */
  Term partialCase(List<Term> atoms, int width, ItemRegion region) {
    if (names == null) {
      names =
          new FreshNames(
              reader.tokens().stream()
                  .filter(Token::isName)
                  .map(token -> Identifiers.unquote(token.text()))
                  .collect(Collectors.toSet()));
    }
    List<Term> branches = new ArrayList<>(atoms.subList(1, atoms.size()));
    List<Variable> omitted = new ArrayList<>();
    while (branches.size() < width) {
      Variable variable =
          new Variable(names.fresh("branch"), reader.region(region.end(), region.end()));
      omitted.add(variable);
      branches.add(new Term.Parameter(variable, reader.region(region.end(), region.end())));
    }
    Term choice =
        new Term.Case(
            atoms.get(0), List.copyOf(branches), reader.region(region.start(), region.end()));
    return new Term.Fun(List.copyOf(omitted), choice, region);
  }

  /** Stands for a term that the parser could not read. */
  Term missing() {
    int end = reader.text().length();
    return new Term.Broken(List.of(), reader.region(end, end));
  }

  /**
   * The item of a rule. After an error it keeps the terms that were read and every name that the
   * parser skipped, so that navigation works and no other rule is taken for dead.
   */
  SchemeItem rule(Token head, List<Variable> parameters, Supplier<Term> body) {
    ItemRegion origin = reader.region(head);
    Term whole =
        under(
            parameters,
            () -> {
              Term term = body.get();
              return reader.isComplete() ? term : recover(term, head, parameters);
            });
    return new SchemeItem.OfRule(
        new Rule(Identifiers.unquote(head.text()), List.copyOf(parameters), whole, origin));
  }

  private Term recover(Term read, Token head, List<Variable> parameters) {
    BitSet seen = new BitSet();
    seen.set(head.start());
    Consumer<Variable> binder = variable -> seen.set(span(variable).start());
    parameters.forEach(binder);
    read.forEachSubterm(
        term -> {
          if (term instanceof Term.Fun fun) {
            fun.parameters().forEach(binder);
          } else if (term.children().isEmpty()) {
            seen.set(((ItemRegion) term.origin()).start());
          }
        });
    List<Term> pieces = new ArrayList<>(List.of(read));
    for (Token token : reader.tokens()) {
      if (token.kind() == Token.Kind.UPPER && !seen.get(token.start())) {
        pieces.add(new Term.Nonterminal(Identifiers.unquote(token.text()), reader.region(token)));
      } else if (token.isName() && !seen.get(token.start())) {
        pieces.add(name(Identifiers.unquote(token.text()), reader.region(token)));
      }
    }
    return new Term.Broken(pieces, reader.region(head.end(), reader.text().length()));
  }

  private static Span span(Variable variable) {
    ItemRegion region = (ItemRegion) variable.origin();
    return new Span(region.start(), region.end());
  }
}
