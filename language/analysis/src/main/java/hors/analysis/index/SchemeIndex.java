package hors.analysis.index;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.Symbol.Kind;
import hors.analysis.result.SchemeAnalysis;
import hors.grammar.xtext.automaton.Word;
import hors.syntax.infsat.InfsatDialect;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.Token;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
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

/** The symbols of a scheme, in any dialect. */
public final class SchemeIndex extends SymbolIndex {
  private final SchemeAnalysis scheme;

  public SchemeIndex(SchemeAnalysis scheme) {
    super(scheme, scheme.syntax());
    this.scheme = scheme;
  }

  public static Symbol symbolOf(Rule rule) {
    return Symbol.global(Kind.NONTERMINAL, rule.name());
  }

  /** Of a non-terminal or a terminal. */
  public static Symbol symbolOf(Term name) {
    return name instanceof Term.Nonterminal nonterminal
        ? Symbol.global(Kind.NONTERMINAL, nonterminal.name())
        : Symbol.global(Kind.TERMINAL, ((Term.Terminal) name).name());
  }

  /** The symbols whose types are given. */
  public Set<Symbol> declared() {
    return typed().scheme().declarations().stream()
        .map(declaration -> symbolOf(declaration.symbol()))
        .collect(Collectors.toSet());
  }

  public SchemeAnalysis scheme() {
    return scheme;
  }

  public TypedScheme typed() {
    return scheme.typed();
  }

  public SchemeItem entry(int item) {
    return scheme.syntax().items().get(item).content();
  }

  /** The rule in an item, if the item is one. Any index will do. */
  public Optional<Rule> ruleIn(int item) {
    return item >= 0
            && item < syntax().items().size()
            && entry(item) instanceof SchemeItem.OfRule of
        ? Optional.of(of.rule())
        : Optional.empty();
  }

  /** False for the fragment of a rule before a stray full stop, which is not part of the scheme. */
  public boolean hasTypes(Rule rule) {
    return !(rule.body() instanceof Term.Broken)
        || typed().rule(rule.name()).origin().equals(rule.origin());
  }

  public Optional<Type> typeOf(Symbol symbol) {
    if (symbol.variable() != null) {
      return ruleIn(syntax().itemAt(symbol.scope().start()))
          .filter(this::hasTypes)
          .map(rule -> typed().typeOf(requireNonNull(symbol.variable())));
    }
    if (symbol.kind() == Kind.STATE) {
      return Optional.empty();
    }
    return symbol.kind() == Kind.NONTERMINAL
        ? typed().findRule(symbol.name()).map(typed()::typeOf)
        : Optional.ofNullable(typed().terminals().get(symbol.name()));
  }

  public Stream<Symbol> nonterminals() {
    return typed().rules().stream().map(SchemeIndex::symbolOf);
  }

  @Override
  public Stream<Symbol> terminals() {
    return typed().terminals().keySet().stream()
        .sorted()
        .map(name -> Symbol.global(Kind.TERMINAL, name));
  }

  /** Whether the dialect knows a terminal without being told. */
  boolean isBuiltIn(String name) {
    return scheme.format() == FileFormat.INFSAT && InfsatDialect.BUILT_IN.containsKey(name);
  }

  /** The terms of a rule that hold the character at an offset, the outermost first. */
  public List<Term> termsAt(int item, int offset) {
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
    return term.origin() instanceof ItemRegion at
        && at.outerStart() <= inside
        && inside < at.outerEnd();
  }

  @Override
  public List<SymbolOccurrence> occurrencesIn(int item) {
    return new OccurrenceFinder(this, item).find();
  }

  @Override
  public String detail(Symbol symbol) {
    return symbol.kind() == Kind.STATE
        ? propertyIndex().detail(symbol)
        : typeOf(symbol).map(Type::toString).orElse("");
  }

  @Override
  public String spell(Kind kind, String name) {
    if (kind == Kind.STATE) {
      return name;
    }
    DialectSpelling spelling = scheme.dialect().spelling();
    return (kind == Kind.NONTERMINAL ? spelling.nonterminals() : spelling.names()).apply(name);
  }

  @Override
  public Optional<String> objectionTo(Symbol symbol, Token name) {
    String quoted = "`" + name.text() + "`";
    if (name.kind() == Token.Kind.KEYWORD) {
      return Optional.of(quoted + " is a keyword");
    }
    if (symbol.kind() == Kind.STATE) {
      return propertyIndex().objectionTo(name);
    }
    if (symbol.kind() == Kind.NONTERMINAL && name.kind() != Token.Kind.UPPER) {
      return Optional.of(quoted + " would be a terminal: a non-terminal starts with a capital");
    }
    if (symbol.kind() != Kind.NONTERMINAL && name.kind() == Token.Kind.UPPER) {
      return Optional.of(
          quoted + " would be a non-terminal: a " + symbol.kind().noun() + " starts in lower case");
    }
    return Stream.of(symbol.name(), Identifiers.unquote(name.text()))
        .filter(each -> symbol.kind() == Kind.TERMINAL && isBuiltIn(each))
        .findFirst()
        .map(each -> "the terminal `" + each + "` has a fixed meaning in this format");
  }

  @Override
  public Optional<Word> wordAt(int item, Token token) {
    if (propertyIndex().sectionOf(item).isPresent()) {
      return propertyIndex().wordAt(item, token);
    }
    return entry(item) instanceof SchemeItem.OfDeclaration
        ? Optional.of(Word.TYPE)
        : Optional.empty();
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
      if (entry(item) instanceof SchemeItem.OfRule of) {
        Symbol symbol = symbolOf(of.rule());
        SymbolOccurrence head =
            new SymbolOccurrence(
                symbol, place(item, of.rule().origin()), SymbolOccurrence.Role.DEFINITION);
        rules.add(
            new Section(symbol.name(), detail(symbol), head, syntax().itemSpan(item), List.of()));
      }
    }
    return rules;
  }
}
