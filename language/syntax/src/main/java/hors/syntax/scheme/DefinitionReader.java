package hors.syntax.scheme;

import hors.grammar.xtext.scheme.Application;
import hors.grammar.xtext.scheme.Atom;
import hors.grammar.xtext.scheme.CaseTerm;
import hors.grammar.xtext.scheme.Dcons;
import hors.grammar.xtext.scheme.DeclarationSyntax;
import hors.grammar.xtext.scheme.Fun;
import hors.grammar.xtext.scheme.Group;
import hors.grammar.xtext.scheme.Name;
import hors.grammar.xtext.scheme.Nonterminal;
import hors.grammar.xtext.scheme.Numeral;
import hors.grammar.xtext.scheme.RuleSyntax;
import hors.grammar.xtext.scheme.TermSyntax;
import hors.grammar.xtext.scheme.TypeAtom;
import hors.grammar.xtext.scheme.TypeSyntax;
import hors.syntax.diagnostic.Code;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.Token;
import hors.syntax.text.Limits;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Reads one rule or declaration; the grammars of all dialects build the same model. After a syntax
 * error any part of it may be missing.
 */
public final class DefinitionReader {
  private final ItemReader reader;
  private final List<Token> tokens;
  private final DialectSpelling spelling;
  private final TermBuilder builder;
  private final ExpectationMessages expected;
  private Predicate<String> isNonterminal = name -> false;

  public DefinitionReader(ItemReader reader, DialectSpelling spelling) {
    this.reader = reader;
    this.spelling = spelling;
    tokens = reader.tokens();
    builder = new TermBuilder(reader);
    expected = new ExpectationMessages(tokens, spelling);
  }

  public SchemeItem ruleOrDeclaration() {
    return tokens.size() > 1 && tokens.get(1).is(":")
        ? declaration(tokens.get(0).kind() == Token.Kind.UPPER)
        : rule();
  }

  /** A rule in a dialect whose non-terminals are the capitalised names. */
  public SchemeItem rule() {
    return rule(head -> head.kind() == Token.Kind.UPPER, expected::inRule);
  }

  /** A rule in a dialect whose names all look alike. */
  public SchemeItem rule(Predicate<String> nonterminals) {
    isNonterminal = nonterminals;
    return rule(
        head -> head.kind() == Token.Kind.UPPER || (head.isName() && reader.isComplete()),
        expected::inCaselessRule);
  }

  private SchemeItem rule(Predicate<Token> isHead, IntFunction<String> expectation) {
    EObject model = reader.parseShape("RuleSyntax", spelling.stop(), expectation);
    Token head = tokens.get(tokens.size() > 1 && tokens.get(0).isStray() ? 1 : 0);
    if (!isHead.test(head)) {
      return new SchemeItem.Unreadable(true);
    }
    return model instanceof RuleSyntax rule
        ? builder.rule(head, variables(rule.getParameters()), () -> term(rule.getBody(), null))
        : builder.rule(head, List.of(), builder::missing);
  }

  public SchemeItem declaration(boolean ofNonterminal) {
    EObject model = reader.parse("DeclarationSyntax", spelling.stop(), expected::inDeclaration);
    if (!(model instanceof DeclarationSyntax syntax) || !reader.isComplete()) {
      return new SchemeItem.Unreadable(false);
    }
    Token name = tokens.get(0);
    Term symbol =
        ofNonterminal
            ? new Term.Nonterminal(Identifiers.unquote(name.text()), reader.region(name))
            : new Term.Terminal(Identifiers.unquote(name.text()), reader.region(name));
    Declaration declaration =
        new Declaration(symbol, type(syntax.getType()), reader.region(syntax.getType()));
    return reader.isComplete()
        ? new SchemeItem.OfDeclaration(declaration)
        : new SchemeItem.Unreadable(false);
  }

  private List<Variable> variables(List<Name> names) {
    List<Variable> variables = new ArrayList<>(names.size());
    for (Name name : names) {
      variables.add(new Variable(reader.name(name), reader.leafRegion(name)));
    }
    return variables;
  }

  /** The term, whose region takes in {@code group} if it stands in parentheses. */
  private Term term(@Nullable TermSyntax syntax, @Nullable ItemRegion group) {
    if (syntax instanceof Application application && application.getAtoms().size() == 1) {
      return atom(application.getAtoms().get(0), group);
    }
    if (syntax instanceof Fun fun) {
      List<Variable> parameters = List.copyOf(variables(fun.getParameters()));
      Term body = builder.under(parameters, () -> term(fun.getBody(), null));
      return new Term.Fun(parameters, body, upTo(reader.start(fun), body, group));
    }
    if (syntax instanceof Application application && !application.getAtoms().isEmpty()) {
      Term head = atom(application.getAtoms().get(0), null);
      List<Term> operands = atoms(application.getAtoms(), 1);
      ItemRegion region = upTo(region(head).outerStart(), operands.get(operands.size() - 1), group);
      return new Term.Apply(head, operands, region);
    }
    if (syntax instanceof CaseTerm choice
        && choice.getWidth() != null
        && !reader.written(choice.getWidth()).isEmpty()
        && !choice.getAtoms().isEmpty()) {
      return choice(choice, group);
    }
    if (syntax instanceof Dcons dcons && !dcons.getAtoms().isEmpty()) {
      List<Term> atoms = atoms(dcons.getAtoms(), 0);
      ItemRegion region = upTo(reader.start(dcons), atoms.get(atoms.size() - 1), group);
      if (atoms.size() == 2) {
        return new Term.Dcons(atoms.get(0), atoms.get(1), region);
      }
      String message = "`_dcons` takes two arguments, a pair and a function of its parts, but has ";
      reader.report(Code.TYPE_MISMATCH, region, message + atoms.size());
      return new Term.Broken(atoms, region);
    }
    return builder.missing();
  }

  private Term choice(CaseTerm choice, @Nullable ItemRegion group) {
    List<Term> atoms = atoms(choice.getAtoms(), 0);
    ItemRegion place = reader.leafRegion(choice.getWidth());
    int width = reader.number(choice.getWidth());
    int start = reader.start(choice);
    int branches = atoms.size() - 1;
    ItemRegion region = upTo(start, atoms.get(branches), group);
    if (branches < width && width - branches <= Limits.OMITTED_BRANCHES) {
      return builder.partialCase(atoms, width, region);
    }
    if (width != branches || width == 0) {
      String message =
          width == 0
              ? "`_case` needs at least one branch"
              : "`_case %d` needs a number to test and then %d %s, but has %d"
                  .formatted(width, width, width == 1 ? "branch" : "branches", branches);
      reader.report(Code.TYPE_MISMATCH, reader.region(start, place.end()), message);
    }
    return new Term.Case(atoms.get(0), List.copyOf(atoms.subList(1, atoms.size())), region);
  }

  private List<Term> atoms(List<Atom> atoms, int from) {
    Term[] terms = new Term[atoms.size() - from];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = atom(atoms.get(from + i), null);
    }
    return List.of(terms);
  }

  private Term atom(Atom atom, @Nullable ItemRegion group) {
    if (atom instanceof Name name) {
      Term term = builder.name(reader.name(name), leaf(name, group));
      return term instanceof Term.Terminal label && isNonterminal.test(label.name())
          ? new Term.Nonterminal(label.name(), term.origin())
          : term;
    }
    if (atom instanceof Nonterminal) {
      return new Term.Nonterminal(reader.name(atom), leaf(atom, group));
    }
    if (atom instanceof Numeral) {
      return new Term.Numeral(reader.number(atom), leaf(atom, group));
    }
    Group inner = (Group) atom;
    ItemRegion own = reader.region(inner);
    return inner.getSecond() == null
        ? term(inner.getFirst(), group == null ? own : group)
        : new Term.Pair(
            term(inner.getFirst(), null), term(inner.getSecond(), null), within(own, group));
  }

  private Type type(TypeSyntax syntax) {
    List<Type> parts = syntax.getParts().stream().map(this::type).toList();
    return Type.function(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
  }

  private Type type(TypeAtom atom) {
    if (atom.getWidth() != null) {
      int width = reader.number(reader.written(atom.getWidth()), reader.region(atom));
      if (width == 0) {
        reader.report(Code.SYNTAX, reader.region(atom), "`#0` holds no number; `#1` holds just 0");
      }
      return Type.numbers(width);
    }
    if (atom.getGround() == null) {
      Type first = type(atom.getFirst());
      return atom.getSecond() == null ? first : Type.pair(first, type(atom.getSecond()));
    }
    if (!reader.written(atom.getGround()).equals("o")) {
      String message =
          "`" + reader.written(atom.getGround()) + "` is not a type; the type of trees is `o`";
      reader.report(Code.SYNTAX, reader.region(atom), message);
    }
    return Type.GROUND;
  }

  private ItemRegion leaf(EObject leaf, @Nullable ItemRegion group) {
    return within(reader.leafRegion(leaf), group);
  }

  private ItemRegion upTo(int start, Term last, @Nullable ItemRegion group) {
    return within(reader.region(start, region(last).outerEnd()), group);
  }

  private ItemRegion within(ItemRegion own, @Nullable ItemRegion group) {
    return group == null ? own : reader.region(own.start(), own.end(), group.start(), group.end());
  }

  private static ItemRegion region(Term term) {
    return (ItemRegion) term.origin();
  }
}
