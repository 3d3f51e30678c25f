package hors.lsp.scheme;

import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.scheme.Entry;
import hors.grammar.text.Span;
import hors.lsp.model.Cursor;
import hors.lsp.model.Explanation;
import hors.lsp.model.Layout;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Symbol;
import hors.lsp.model.Symbol.Kind;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says what a name or a subterm is, and why it is not homogeneous or not safe. */
final class SchemeExplainer {
  private static final int MOST_REASONS = 4;

  private final SchemeModel model;

  SchemeExplainer(SchemeModel model) {
    this.model = model;
  }

  Optional<Explanation> explain(int offset) {
    int item = model.itemAt(offset);
    if (item < 0 || Cursor.at(model.syntax(), offset).inComment()) {
      return Optional.empty();
    }
    List<Term> terms = model.termsAt(item, offset);
    boolean onParenthesis =
        model.text().startsWith(")", offset) || model.text().startsWith("(", offset);
    Optional<Occurrence> name = model.occurrenceAt(offset);
    if (name.isPresent() && (!onParenthesis || terms.isEmpty())) {
      return Optional.of(ofName(name.get()));
    }
    return model
        .ruleIn(item)
        .filter(rule -> model.hasTypes(rule) && !terms.isEmpty())
        .map(rule -> ofTerm(item, terms.get(terms.size() - 1)));
  }

  private Explanation ofTerm(int item, Term term) {
    Span span = model.place(item, term.origin());
    Type type = model.typed().typeOf(term);
    List<String> facts = new ArrayList<>(List.of(kindOf(term) + " of order " + type.order()));
    facts.addAll(
        reasons(fault -> fault.code() == Code.NOT_INCREMENTALLY_BOUND && concerns(fault, span)));
    return new Explanation(span, model.excerpt(span) + " : " + type, facts, "");
  }

  private static String kindOf(Term term) {
    if (term instanceof Term.Numeral) {
      return "number";
    }
    if (term instanceof Term.Pair) {
      return "pair";
    }
    if (term instanceof Term.Fun) {
      return "anonymous function";
    }
    return term instanceof Term.Apply ? "application" : "term";
  }

  private Explanation ofName(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    Span span = occurrence.span();
    String noun = symbol.kind().noun();
    Optional<Type> known = model.typeOf(symbol);
    if (known.isEmpty()) {
      String fact = symbol.kind() == Kind.NONTERMINAL ? noun + " with no rule" : noun;
      return new Explanation(span, model.spell(symbol), List.of(fact), "");
    }
    Type type = known.get();
    String arity = symbol.kind() == Kind.TERMINAL ? " and arity " + type.arguments().size() : "";
    List<String> facts = new ArrayList<>(List.of(noun + " of order " + type.order() + arity));
    boolean isRule = symbol.kind() == Kind.NONTERMINAL;
    if (isRule) {
      int index = model.typed().calls().indexOf(symbol.name());
      if (index == 0) {
        facts.set(0, facts.get(0) + ", the start symbol");
      }
      if (!model.typed().typing().isReliable(index)) {
        facts.add("This type may change once the errors are mended.");
      }
    } else if (!type.isHomogeneous()) {
      facts.add("Not homogeneous: in its type a lower order comes before a higher.");
    }
    facts.addAll(
        reasons(fault -> (isRule && symbol.name().equals(fault.rule())) || concerns(fault, span)));
    return new Explanation(span, model.spell(symbol) + " : " + type, facts, commentOn(symbol));
  }

  private static boolean concerns(Diagnostic fault, Span span) {
    return fault.code().isViolation()
        && (fault.span().contains(span)
            || fault.related().stream().anyMatch(at -> at.span().equals(span)));
  }

  private List<String> reasons(Predicate<Diagnostic> relevant) {
    return model.analysis().diagnostics().stream()
        .filter(fault -> fault.code().isViolation() || fault.code() == Code.DEAD_RULE)
        .filter(relevant)
        .limit(MOST_REASONS)
        .map(
            fault ->
                (fault.code() == Code.DEAD_RULE ? "Dead: " : "Not safe: ") + fault.message() + ".")
        .toList();
  }

  /** The comment above a rule, or else above a declaration. */
  private String commentOn(Symbol symbol) {
    if (symbol.kind() == Kind.PARAMETER) {
      return "";
    }
    Stream<Origin> rule = model.typed().findRule(symbol.name()).map(Rule::origin).stream();
    Stream<Origin> declarations =
        model.typed().scheme().declarations().stream()
            .map(Declaration::symbol)
            .filter(term -> symbol.equals(SchemeModel.symbolOf(term)))
            .map(Term::origin);
    Layout layout = new Layout(model);
    return Stream.concat(symbol.kind() == Kind.NONTERMINAL ? rule : Stream.empty(), declarations)
        .map(model.syntax()::itemOf)
        .filter(item -> item >= 0 && !(model.entry(item) instanceof Entry.OfProperty))
        .map(layout::commentOn)
        .filter(comment -> !comment.isEmpty())
        .findFirst()
        .orElse("");
  }
}
