package hors.lsp.scheme;

import static java.util.Objects.requireNonNull;

import hors.grammar.analysis.Format;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.infsat.InfsatDialect;
import hors.grammar.scheme.Entry;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.syntax.Names;
import hors.grammar.syntax.Region;
import hors.grammar.syntax.Token;
import hors.grammar.text.Span;
import hors.lsp.model.Cursor;
import hors.lsp.model.Explanation;
import hors.lsp.model.Fix;
import hors.lsp.model.Model;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Proposal;
import hors.lsp.model.Symbol;
import hors.lsp.model.Symbol.Kind;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scheme of any dialect, as an editor sees it. */
public final class SchemeModel extends Model {
  private final SchemeAnalysis scheme;

  public SchemeModel(SchemeAnalysis scheme) {
    super(scheme, scheme.syntax());
    this.scheme = scheme;
  }

  static Symbol symbolOf(Rule rule) {
    return Symbol.global(Kind.NONTERMINAL, rule.name());
  }

  /** Of a non-terminal or a terminal. */
  static Symbol symbolOf(Term name) {
    return name instanceof Term.Nonterminal nonterminal
        ? Symbol.global(Kind.NONTERMINAL, nonterminal.name())
        : Symbol.global(Kind.TERMINAL, ((Term.Terminal) name).name());
  }

  /** The symbols whose types are given. */
  Set<Symbol> declared() {
    return typed().scheme().declarations().stream()
        .map(declaration -> symbolOf(declaration.symbol()))
        .collect(Collectors.toSet());
  }

  SchemeAnalysis scheme() {
    return scheme;
  }

  TypedScheme typed() {
    return scheme.typed();
  }

  Entry entry(int item) {
    return scheme.syntax().items().get(item).content();
  }

  /** The rule in an item, if the item is one. Any index will do. */
  Optional<Rule> ruleIn(int item) {
    return item >= 0 && item < syntax().items().size() && entry(item) instanceof Entry.OfRule of
        ? Optional.of(of.rule())
        : Optional.empty();
  }

  /** False for the scrap that a stray full stop leaves, which is no part of the scheme. */
  boolean hasTypes(Rule rule) {
    return !(rule.body() instanceof Term.Broken)
        || typed().rule(rule.name()).origin().equals(rule.origin());
  }

  Optional<Type> typeOf(Symbol symbol) {
    if (symbol.variable() != null) {
      return ruleIn(syntax().itemAt(symbol.scope().start()))
          .filter(this::hasTypes)
          .map(rule -> typed().typeOf(requireNonNull(symbol.variable())));
    }
    return symbol.kind() == Kind.NONTERMINAL
        ? typed().findRule(symbol.name()).map(typed()::typeOf)
        : Optional.ofNullable(typed().terminals().get(symbol.name()));
  }

  Stream<Symbol> nonterminals() {
    return typed().rules().stream().map(SchemeModel::symbolOf);
  }

  Stream<Symbol> terminals() {
    return typed().terminals().keySet().stream()
        .sorted()
        .map(name -> Symbol.global(Kind.TERMINAL, name));
  }

  /** Whether the dialect knows a terminal without being told. */
  boolean isBuiltIn(String name) {
    return scheme.format() == Format.INFSAT && InfsatDialect.BUILT_IN.containsKey(name);
  }

  /** The terms of a rule that hold the character at an offset, the outermost first. */
  List<Term> termsAt(int item, int offset) {
    List<Term> path = new ArrayList<>();
    int inside = offset - syntax().itemSpan(item).start();
    List<Term> level = ruleIn(item).map(rule -> List.of(rule.body())).orElse(List.of());
    while (!level.isEmpty()) {
      Optional<Term> found = level.stream().filter(term -> holds(term, inside)).findFirst();
      found.filter(term -> !(term instanceof Term.Broken)).ifPresent(path::add);
      level = found.map(Term::children).orElse(List.of());
    }
    return path;
  }

  private static boolean holds(Term term, int inside) {
    return term.origin() instanceof Region at
        && at.outerStart() <= inside
        && inside < at.outerEnd();
  }

  @Override
  public List<Occurrence> occurrencesIn(int item) {
    return new OccurrenceFinder(this, item).find();
  }

  @Override
  public String detail(Symbol symbol) {
    return typeOf(symbol).map(Type::toString).orElse("");
  }

  @Override
  public String spell(Kind kind, String name) {
    return kind == Kind.NONTERMINAL ? name : scheme.dialect().spelling().names().apply(name);
  }

  @Override
  public Optional<String> objectionTo(Symbol symbol, Token name) {
    String quoted = "`" + name.text() + "`";
    if (name.kind() == Token.Kind.KEYWORD) {
      return Optional.of(quoted + " is a keyword");
    }
    if (symbol.kind() == Kind.NONTERMINAL && name.kind() != Token.Kind.UPPER) {
      return Optional.of(quoted + " would be a terminal: a non-terminal starts with a capital");
    }
    if (symbol.kind() != Kind.NONTERMINAL && name.kind() == Token.Kind.UPPER) {
      return Optional.of(
          quoted + " would be a non-terminal: a " + symbol.kind().noun() + " starts in lower case");
    }
    return Stream.of(symbol.name(), Names.unquote(name.text()))
        .filter(each -> symbol.kind() == Kind.TERMINAL && isBuiltIn(each))
        .findFirst()
        .map(each -> "the terminal `" + each + "` has a fixed meaning in this format");
  }

  @Override
  public Optional<Word> wordAt(int item, Token token) {
    if (entry(item) instanceof Entry.OfProperty) {
      boolean constant = token.text().equals("true") || token.text().equals("false");
      return Optional.of(constant ? Word.KEYWORD : Word.STATE);
    }
    return entry(item) instanceof Entry.OfDeclaration ? Optional.of(Word.TYPE) : Optional.empty();
  }

  @Override
  public List<Span> partsAt(int item, int offset) {
    return termsAt(item, offset).stream()
        .flatMap(term -> Stream.of(syntax().outerSpanOf(term.origin()), place(item, term.origin())))
        .toList();
  }

  @Override
  public List<Section> outline() {
    List<Section> rules = new ArrayList<>();
    for (int item = 0; item < syntax().items().size(); item++) {
      if (entry(item) instanceof Entry.OfRule of) {
        Symbol symbol = symbolOf(of.rule());
        Occurrence head =
            new Occurrence(symbol, place(item, of.rule().origin()), Occurrence.Role.DEFINITION);
        rules.add(
            new Section(symbol.name(), detail(symbol), head, syntax().itemSpan(item), List.of()));
      }
    }
    return rules;
  }

  @Override
  public Optional<Explanation> explain(int offset) {
    return new SchemeExplainer(this).explain(offset);
  }

  @Override
  public List<Proposal> proposals(Cursor cursor) {
    return new SchemeProposals(this, cursor).find();
  }

  @Override
  public List<Fix> fixesFor(Diagnostic fault) {
    return new SchemeFixes(this).mending(fault);
  }

  @Override
  public List<Fix> assistsAt(int offset) {
    return new SchemeFixes(this).at(offset);
  }

  /** The call whose arguments are being typed. */
  public Optional<Call> callAt(Cursor cursor) {
    return new OpenTerms(this, cursor).call();
  }

  /** The inferred types that are worth showing in a span. */
  public List<TypeHint> typeHints(Span span) {
    return TypeHint.in(this, span);
  }
}
