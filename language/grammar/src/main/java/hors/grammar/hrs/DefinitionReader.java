package hors.grammar.hrs;

import hors.grammar.diagnostic.Code;
import hors.grammar.scheme.Entry;
import hors.grammar.scheme.TermBuilder;
import hors.grammar.syntax.ItemReader;
import hors.grammar.syntax.Names;
import hors.grammar.syntax.Region;
import hors.grammar.syntax.Token;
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
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads one rule or declaration. After a syntax error any part of the model may be missing. */
final class DefinitionReader {
  private final ItemReader reader;
  private final List<Token> tokens;
  private final TermBuilder builder;

  DefinitionReader(ItemReader reader) {
    this.reader = reader;
    tokens = reader.tokens();
    builder = new TermBuilder(reader);
  }

  Entry read() {
    if (tokens.size() > 1 && tokens.get(1).is(":")) {
      EObject model = reader.parse("DeclarationSyntax", ".", this::expectedInDeclaration);
      return model instanceof DeclarationSyntax declaration && reader.isWhole()
          ? declaration(declaration)
          : new Entry.Unreadable(false);
    }
    EObject model = reader.parse("RuleSyntax", ".", this::expectedInRule);
    Token head = tokens.get(tokens.size() > 1 && tokens.get(0).kind() == Token.Kind.BAD ? 1 : 0);
    if (head.kind() != Token.Kind.UPPER) {
      return new Entry.Unreadable(true);
    }
    return model instanceof RuleSyntax rule
        ? builder.rule(head, variables(rule.getParameters()), () -> term(rule.getBody(), null))
        : builder.rule(head, List.of(), builder::missing);
  }

  private String expectedInRule(int index) {
    if (index == 0) {
      return "a rule, which starts with a capitalised non-terminal";
    }
    int start = index - 1;
    while (start > 0 && tokens.get(start).isName()) {
      start--;
    }
    Token previous = tokens.get(index - 1);
    if (previous.is("_fun")) {
      return "a parameter in lower case";
    }
    if (start == 0 || tokens.get(start).is("_fun")) {
      return "a parameter in lower case or `->`";
    }
    if (previous.is("_case")) {
      return "the number of branches";
    }
    if (previous.kind() == Token.Kind.KEYWORD && !previous.is(")")) {
      return "a term";
    }
    boolean needsGroup = index < tokens.size() && tokens.get(index).text().startsWith("_");
    return needsGroup
        ? "an argument, which needs parentheses unless it is a name or a number"
        : "an argument or the end of the term";
  }

  private String expectedInDeclaration(int index) {
    if (index == 0) {
      return "the name to declare";
    }
    Token previous = tokens.get(index - 1);
    if (previous.is("#")) {
      return "a number";
    }
    return previous.kind() == Token.Kind.KEYWORD && !previous.is(")")
        ? "a type, such as `o` or `o -> o`"
        : "`->` or the end of the type";
  }

  private List<Variable> variables(List<Name> names) {
    List<Variable> variables = new ArrayList<>(names.size());
    for (Name name : names) {
      variables.add(
          new Variable(Names.unquote(name.getText()), reader.region(name, name.getText())));
    }
    return variables;
  }

  /** The term, whose region takes in {@code group} if it stands in parentheses. */
  private Term term(@Nullable TermSyntax syntax, @Nullable Region group) {
    if (syntax instanceof Application application && application.getAtoms().size() == 1) {
      return atom(application.getAtoms().get(0), group);
    }
    if (syntax instanceof Fun fun) {
      List<Variable> parameters = List.copyOf(variables(fun.getParameters()));
      Term body = builder.under(parameters, () -> term(fun.getBody(), null));
      return new Term.Fun(parameters, body, upTo(reader.start(fun), body, group));
    }
    if (syntax instanceof Application application && !application.getAtoms().isEmpty()) {
      List<Term> atoms = atoms(application.getAtoms());
      Region region = upTo(region(atoms.get(0)).outerStart(), atoms.get(atoms.size() - 1), group);
      return new Term.Apply(atoms.get(0), List.copyOf(atoms.subList(1, atoms.size())), region);
    }
    if (syntax instanceof CaseTerm choice
        && choice.getWidth() != null
        && !choice.getAtoms().isEmpty()) {
      return choice(choice, group);
    }
    if (syntax instanceof Dcons dcons && !dcons.getAtoms().isEmpty()) {
      List<Term> atoms = atoms(dcons.getAtoms());
      Region region = upTo(reader.start(dcons), atoms.get(atoms.size() - 1), group);
      if (atoms.size() == 2) {
        return new Term.Dcons(atoms.get(0), atoms.get(1), region);
      }
      String message = "`_dcons` takes two arguments, a pair and a function of its parts, but has ";
      reader.report(Code.TYPE_MISMATCH, region, message + atoms.size());
      return new Term.Broken(atoms, region);
    }
    return builder.missing();
  }

  private Term choice(CaseTerm choice, @Nullable Region group) {
    List<Term> atoms = atoms(choice.getAtoms());
    Region place = reader.region(choice.getWidth(), choice.getWidth().getText());
    int width = reader.number(choice.getWidth().getText(), place);
    int start = reader.start(choice);
    int branches = atoms.size() - 1;
    if (width != branches || width == 0) {
      String message =
          width == 0
              ? "`_case` needs at least one branch"
              : "`_case %d` needs a number to test and then %d %s, but has %d"
                  .formatted(width, width, width == 1 ? "branch" : "branches", branches);
      reader.report(Code.TYPE_MISMATCH, reader.region(start, place.end()), message);
    }
    Region region = upTo(start, atoms.get(branches), group);
    return new Term.Case(atoms.get(0), List.copyOf(atoms.subList(1, atoms.size())), region);
  }

  private List<Term> atoms(List<Atom> atoms) {
    List<Term> terms = new ArrayList<>(atoms.size());
    for (Atom atom : atoms) {
      terms.add(atom(atom, null));
    }
    return terms;
  }

  private Term atom(Atom atom, @Nullable Region group) {
    if (atom instanceof Name name) {
      return builder.name(Names.unquote(name.getText()), leaf(name, name.getText(), group));
    }
    if (atom instanceof Nonterminal nonterminal) {
      return new Term.Nonterminal(nonterminal.getText(), leaf(atom, nonterminal.getText(), group));
    }
    if (atom instanceof Numeral numeral) {
      Region region = leaf(numeral, numeral.getText(), group);
      return new Term.Numeral(reader.number(numeral.getText(), region), region);
    }
    Group inner = (Group) atom;
    Region own = reader.region(inner);
    return inner.getSecond() == null
        ? term(inner.getFirst(), group == null ? own : group)
        : new Term.Pair(
            term(inner.getFirst(), null), term(inner.getSecond(), null), within(own, group));
  }

  private Entry declaration(DeclarationSyntax syntax) {
    Token name = tokens.get(0);
    Term symbol =
        name.kind() == Token.Kind.UPPER
            ? new Term.Nonterminal(name.text(), reader.region(name))
            : new Term.Terminal(Names.unquote(name.text()), reader.region(name));
    Declaration declaration =
        new Declaration(symbol, type(syntax.getType()), reader.region(syntax.getType()));
    return reader.isWhole() ? new Entry.OfDeclaration(declaration) : new Entry.Unreadable(false);
  }

  private Type type(TypeSyntax syntax) {
    List<Type> parts = syntax.getParts().stream().map(this::type).toList();
    return Type.function(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
  }

  private Type type(TypeAtom atom) {
    if (atom.getWidth() != null) {
      int width = reader.number(atom.getWidth().getText(), reader.region(atom));
      if (width == 0) {
        reader.report(Code.SYNTAX, reader.region(atom), "`#0` holds no number; `#1` holds just 0");
      }
      return Type.numbers(width);
    }
    if (atom.getGround() == null) {
      Type first = type(atom.getFirst());
      return atom.getSecond() == null ? first : Type.pair(first, type(atom.getSecond()));
    }
    if (!atom.getGround().getText().equals("o")) {
      String message =
          "`" + atom.getGround().getText() + "` is not a type; the type of trees is `o`";
      reader.report(Code.SYNTAX, reader.region(atom), message);
    }
    return Type.GROUND;
  }

  private Region leaf(EObject leaf, String written, @Nullable Region group) {
    return within(reader.region(leaf, written), group);
  }

  private Region upTo(int start, Term last, @Nullable Region group) {
    return within(reader.region(start, region(last).outerEnd()), group);
  }

  private Region within(Region own, @Nullable Region group) {
    return group == null ? own : reader.region(own.start(), own.end(), group.start(), group.end());
  }

  private static Region region(Term term) {
    return (Region) term.origin();
  }
}
