package hors.ide.hover;

import hors.analysis.index.CursorContext;
import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.Symbol.Kind;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The hover of a name or a subterm in a scheme: its type, and why it is not homogeneous or not
 * safe.
 */
public record SchemeHover(SchemeIndex file) {
  Optional<HoverContent> explain(int offset) {
    int item = file.itemAt(offset);
    if (item < 0 || CursorContext.at(file.syntax(), offset).inComment()) {
      return Optional.empty();
    }
    List<Term> terms = file.termsAt(item, offset);
    boolean onParenthesis =
        file.text().startsWith(")", offset) || file.text().startsWith("(", offset);
    Optional<SymbolOccurrence> name = file.occurrenceAt(offset);
    if (name.isPresent() && (!onParenthesis || terms.isEmpty())) {
      return Optional.of(ofName(item, name.get()));
    }
    return file.ruleIn(item)
        .filter(rule -> file.hasTypes(rule) && !terms.isEmpty())
        .map(rule -> ofTerm(item, terms.get(terms.size() - 1)))
        .or(() -> NumberTypes.writtenAt(file, item, offset));
  }

  private HoverContent ofTerm(int item, Term term) {
    Span span = file.place(item, term.origin());
    Type type = file.typed().typeOf(term);
    List<String> facts = new ArrayList<>(List.of(kindOf(term) + " of order " + type.order()));
    facts.addAll(NumberTypes.shownIn(type));
    facts.addAll(new SafetyExplanation(file).ofOperandAround(item, span));
    return new HoverContent(span, file.excerpt(span) + " : " + type, facts, "");
  }

  private static String kindOf(Term term) {
    if (term instanceof Term.Numeral) {
      return "number";
    }
    if (term instanceof Term.Pair) {
      return "pair";
    }
    if (term instanceof Term.Fun fun) {
      return fun.isPartialCase() ? "partly applied case" : "anonymous function";
    }
    return term instanceof Term.Apply ? "application" : "term";
  }

  private HoverContent ofName(int item, SymbolOccurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    Span span = occurrence.span();
    String noun = symbol.kind().noun();
    Optional<Type> known = file.typeOf(symbol);
    if (known.isEmpty()) {
      String fact = symbol.kind() == Kind.NONTERMINAL ? noun + " with no rule" : noun;
      return new HoverContent(span, file.spell(symbol), List.of(fact), "");
    }
    Type type = known.get();
    String arity = symbol.kind() == Kind.TERMINAL ? " and arity " + type.arguments().size() : "";
    List<String> facts = new ArrayList<>(List.of(noun + " of order " + type.order() + arity));
    boolean isRule = symbol.kind() == Kind.NONTERMINAL;
    if (isRule) {
      int index = file.typed().calls().indexOf(symbol.name());
      if (index == 0) {
        facts.set(0, facts.get(0) + ", the start symbol");
      }
      if (!file.typed().typing().isReliable(index)) {
        facts.add("This type may change once the errors are mended.");
      }
    } else if (!type.isHomogeneous()) {
      facts.add("Not homogeneous: in its type a lower order comes before a higher.");
    }
    facts.addAll(NumberTypes.shownIn(type));
    facts.addAll(safetyOf(item, occurrence));
    return new HoverContent(span, file.spell(symbol) + " : " + type, facts, commentOn(symbol));
  }

  /** Inside an unsafe operand, that is what the reader asks about, whatever the name. */
  private List<String> safetyOf(int item, SymbolOccurrence occurrence) {
    SafetyExplanation safety = new SafetyExplanation(file);
    Symbol symbol = occurrence.symbol();
    List<String> around = safety.ofOperandAround(item, occurrence.span());
    if (!around.isEmpty() || symbol.kind() == Kind.TERMINAL) {
      return around;
    }
    Variable parameter = symbol.variable();
    if (parameter != null) {
      boolean binder = occurrence.role() != SymbolOccurrence.Role.USE;
      return binder ? safety.ofParameter(item, parameter) : List.of();
    }
    return file.typed().findRule(symbol.name()).map(safety::ofRule).orElse(List.of());
  }

  /** The comment above a rule, or else above a declaration. */
  private String commentOn(Symbol symbol) {
    if (symbol.kind() == Kind.PARAMETER) {
      return "";
    }
    Stream<Origin> rule = file.typed().findRule(symbol.name()).map(Rule::origin).stream();
    Stream<Origin> declarations =
        file.typed().scheme().declarations().stream()
            .map(Declaration::symbol)
            .filter(term -> symbol.equals(SchemeIndex.symbolOf(term)))
            .map(Term::origin);
    ItemLayout layout = new ItemLayout(file);
    return Stream.concat(symbol.kind() == Kind.NONTERMINAL ? rule : Stream.empty(), declarations)
        .map(file.syntax()::itemOf)
        .filter(item -> item >= 0 && !(file.entry(item) instanceof SchemeItem.OfProperty))
        .map(layout::commentOn)
        .filter(comment -> !comment.isEmpty())
        .findFirst()
        .orElse("");
  }
}
