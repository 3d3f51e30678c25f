package hors.convert.export;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Declaration;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Encodes numbers and pairs as functions, and lifts functions to rules. A pair becomes a function
 * of its own: one shared {@code Pair a b k -> k a b} would not be homogeneous.
 */
final class ExtensionEncoder {
  private final TypedScheme source;
  private final boolean keepFuns;
  private final FreshNames names;
  private final String continuation;
  private final Budget budget = new Budget(4_000_000);
  private final Map<Type, Type> encodedTypes = new HashMap<>();
  private final Map<Variable, Type> madeUp = new HashMap<>();
  private final Map<String, Type> types = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();

  /** The rules of the numbers and of ⊥, by the name that each would like to have. */
  private final Map<String, Rule> constants = new LinkedHashMap<>();

  private String owner = "";

  private ExtensionEncoder(TypedScheme source, boolean keepFuns) {
    this.source = source;
    this.keepFuns = keepFuns;
    names = new FreshNames(source.scheme().names());
    continuation = names.fresh("k");
  }

  /** Each rule is followed by those lifted out of it. The result has the given declarations. */
  static SchemeWithTypes of(TypedScheme source, boolean keepFuns, List<Declaration> declarations) {
    ExtensionEncoder plain = new ExtensionEncoder(source, keepFuns);
    source.rules().forEach(plain::add);
    plain.rules.addAll(plain.constants.values());
    return new SchemeWithTypes(new Scheme(plain.rules, declarations), plain.types);
  }

  private void add(Rule rule) {
    owner = rule.name();
    int place = rules.size();
    Term.Fun whole = abstraction(rule.parameters(), rule.body());
    rules.add(place, new Rule(rule.name(), whole.parameters(), whole.body(), rule.origin()));
    types.put(rule.name(), encode(source.typeOf(rule)));
  }

  /** {@code λ parameters . body}, where a body that is a function adds to the parameters. */
  private Term.Fun abstraction(List<Variable> written, Term body) {
    List<Variable> parameters = new ArrayList<>(written);
    Term rest = body;
    for (; !keepFuns && rest instanceof Term.Fun fun; rest = fun.body()) {
      parameters.addAll(fun.parameters());
    }
    if (!(rest instanceof Term.Pair pair)) {
      return new Term.Fun(parameters, encode(rest), Origin.NONE);
    }
    Variable taker = new Variable(continuation, Origin.NONE);
    madeUp.put(taker, encode(((Type.Pair) source.typeOf(pair)).continuation()));
    parameters.add(taker);
    List<Term> parts = List.of(encode(pair.first()), encode(pair.second()));
    return new Term.Fun(parameters, Term.apply(Term.use(taker), parts), Origin.NONE);
  }

  private Term encode(Term term) {
    budget.spend(1);
    if (term instanceof Term.Numeral numeral) {
      return number(numeral.value(), (Type.Numbers) source.typeOf(numeral));
    }
    if (term instanceof Term.Fun fun) {
      return function(abstraction(fun.parameters(), fun.body()), term, "_fun");
    }
    if (term instanceof Term.Pair) {
      return function(abstraction(List.of(), term), term, "_pair");
    }
    List<Term> parts = new ArrayList<>();
    for (Term child : term.children()) {
      parts.add(encode(child));
    }
    if (term instanceof Term.Case choice) {
      int width = ((Type.Numbers) source.typeOf(choice.scrutinee())).width();
      while (parts.size() <= width) {
        budget.spend(1);
        parts.add(bottom());
      }
    }
    return parts.isEmpty() ? term : Term.apply(parts.get(0), parts.subList(1, parts.size()));
  }

  /** The function itself, or a new rule applied to its free variables, the highest first. */
  private Term function(Term.Fun fun, Term written, String suffix) {
    if (keepFuns) {
      return fun;
    }
    List<Variable> parameters = new ArrayList<>(Terms.freeVariables(fun));
    budget.spend(parameters.size());
    parameters.sort(Comparator.comparingInt(variable -> -typeOf(variable).order()));
    List<Term> arguments = parameters.stream().map(Term::use).toList();
    String name = names.fresh(owner + suffix);
    List<Type> first = parameters.stream().map(this::typeOf).toList();
    types.put(name, Type.function(first, encode(source.typeOf(written))));
    parameters.addAll(fun.parameters());
    rules.add(Terms.copy(name, parameters, fun.body(), Origin.NONE));
    return Term.apply(new Term.Nonterminal(name, Origin.NONE), arguments);
  }

  private Term number(int value, Type.Numbers type) {
    return constant(
        "Num" + value + "of" + type.width(),
        type,
        name -> {
          // Each branch is a parameter, a part of a type and, read back, an Xtext node.
          budget.spend(16L * type.width());
          List<Variable> branches =
              IntStream.range(0, type.width())
                  .mapToObj(i -> new Variable("x" + i, Origin.NONE))
                  .toList();
          return new Rule(name, branches, Term.use(branches.get(value)), Origin.NONE);
        });
  }

  private Term bottom() {
    return constant(
        "Bottom",
        Type.GROUND,
        name -> new Rule(name, List.of(), new Term.Nonterminal(name, Origin.NONE), Origin.NONE));
  }

  private Term constant(String wanted, Type type, Function<String, Rule> definition) {
    Rule rule = constants.computeIfAbsent(wanted, key -> definition.apply(names.fresh(key)));
    types.put(rule.name(), encode(type));
    return new Term.Nonterminal(rule.name(), Origin.NONE);
  }

  private Type typeOf(Variable variable) {
    Type type = madeUp.get(variable);
    return type != null ? type : encode(source.typeOf(variable));
  }

  private Type encode(Type type) {
    if (!encodedTypes.containsKey(type)) {
      List<Type> arguments = new ArrayList<>();
      for (Type argument : type.encodedArguments()) {
        budget.spend(1);
        arguments.add(encode(argument));
      }
      encodedTypes.put(type, Type.function(arguments, Type.GROUND));
    }
    return requireNonNull(encodedTypes.get(type));
  }
}
