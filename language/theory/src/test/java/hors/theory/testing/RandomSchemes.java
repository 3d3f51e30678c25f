package hors.theory.testing;

import hors.theory.inference.Inference;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Makes random well-typed schemes. Equal seeds give equal schemes. */
public final class RandomSchemes {
  private static final Type O = Type.GROUND;
  private static final List<Symbol> TERMINALS =
      List.of(
          terminal("c", 0),
          terminal("d", 0),
          terminal("a", 1),
          terminal("b", 1),
          terminal("f", 2),
          terminal("g", 3));

  private record Symbol(Supplier<Term> use, Type type) {}

  private static Symbol terminal(String name, int arity) {
    return new Symbol(() -> new Term.Terminal(name, Origin.NONE), Type.ofArity(arity));
  }

  private final Random random;
  private final int order;
  private final boolean keepOperandRule;
  private final boolean withData;
  private final List<Symbol> nonterminals = new ArrayList<>();
  private int variables;

  /** How many more operands may be made closures on purpose. */
  private int closures;

  private RandomSchemes(Random random, int order, boolean keepOperandRule, boolean withData) {
    this.random = random;
    this.order = order;
    this.keepOperandRule = keepOperandRule;
    this.withData = withData;
  }

  /**
   * A scheme of at most that order; every other one has numbers, pairs and {@code _fun}.
   *
   * @param keepOperandRule whether operands take only variables of their order or above. Unused
   *     parameters fall to {@code o}, so a few such schemes are unsafe all the same.
   */
  public static Scheme of(long seed, int order, boolean keepOperandRule) {
    return of(new Random(seed), order, keepOperandRule, seed % 2 == 0);
  }

  /** The same, with every choice made by {@code random}. */
  public static Scheme of(Random random, int order, boolean keepOperandRule, boolean withData) {
    return new RandomSchemes(random, order, keepOperandRule, withData).build();
  }

  /** A random scheme with its inferred types. */
  public static TypedScheme typed(long seed, int order, boolean keepOperandRule) {
    return Inference.ofWellTyped(of(seed, order, keepOperandRule));
  }

  /** A scheme in which many operands are rules applied to variables of any order. */
  public static Scheme withClosures(long seed, int order) {
    var schemes = new RandomSchemes(new Random(seed), order, false, seed % 2 == 0);
    schemes.closures = 6;
    return schemes.build();
  }

  private Scheme build() {
    declare(O);
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      declare(type(count == 1 ? order : random.nextInt(order + 1)));
    }
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < nonterminals.size(); i++) {
      Type type = nonterminals.get(i).type;
      int arity = type.arguments().size();
      int written = arity > 0 && i < 12 && random.nextInt(6) == 0 ? arity - 1 : arity;
      Term.Fun rule = abstraction(type, written, List.of(), i < 12 ? 3 : 1);
      rules.add(new Rule(nameOf(i), rule.parameters(), rule.body(), Origin.NONE));
    }
    return new Scheme(rules);
  }

  private static String nameOf(int rule) {
    return rule == 0 ? "S" : "N" + rule;
  }

  private Symbol declare(Type type) {
    String name = nameOf(nonterminals.size());
    nonterminals.add(new Symbol(() -> new Term.Nonterminal(name, Origin.NONE), type));
    return nonterminals.get(nonterminals.size() - 1);
  }

  private Type type(int wanted) {
    if (wanted == 0) {
      return O;
    }
    if (withData && wanted != 2 && random.nextInt(4) == 0) {
      return wanted == 1
          ? Type.numbers(2)
          : Type.pair(type(random.nextInt(wanted - 1)), type(wanted - 2));
    }
    List<Type> arguments = new ArrayList<>(List.of(type(wanted - 1)));
    for (int count = random.nextInt(3); count > 0; count--) {
      arguments.add(random.nextInt(arguments.size() + 1), type(random.nextInt(wanted)));
    }
    Type target = O;
    if (withData && random.nextInt(8) == 0) {
      target = wanted >= 2 && random.nextBoolean() ? Type.pair(O, O) : Type.numbers(2);
    }
    return Type.function(arguments, target);
  }

  private Term.Fun abstraction(Type type, int written, List<Symbol> outer, int depth) {
    List<Symbol> scope = new ArrayList<>(outer);
    List<Variable> parameters = new ArrayList<>();
    for (Type argument : type.arguments().subList(0, written)) {
      Variable variable = new Variable("x" + variables++, Origin.NONE);
      parameters.add(variable);
      scope.add(new Symbol(() -> new Term.Parameter(variable, Origin.NONE), argument));
    }
    return new Term.Fun(parameters, term(type.appliedTo(written), scope, depth), Origin.NONE);
  }

  private Term operand(Type type, List<Symbol> scope, int depth) {
    if (closures > 0 && type.order() > 1 && !scope.isEmpty()) {
      closures--;
      List<Symbol> captured =
          random.ints(1 + random.nextInt(3), 0, scope.size()).mapToObj(scope::get).toList();
      Symbol rule = declare(Type.function(captured.stream().map(Symbol::type).toList(), type));
      return Term.apply(rule.use.get(), captured.stream().map(v -> v.use.get()).toList());
    }
    int least = keepOperandRule ? type.order() : 0;
    return term(type, scope.stream().filter(v -> v.type.order() >= least).toList(), depth);
  }

  private Term term(Type type, List<Symbol> scope, int depth) {
    Term special = withData ? special(type, scope, depth) : null;
    if (special != null) {
      return special;
    }
    // Variables are favoured, or most parameters would go unused and fall to `o`.
    List<Symbol> heads = fitting(scope, type, depth + 1);
    if (heads.isEmpty() || random.nextInt(5) < (depth > 0 ? 2 : 1)) {
      heads = fitting(random.nextBoolean() ? TERMINALS : nonterminals, type, depth);
    }
    if (heads.isEmpty()) {
      heads = fitting(nonterminals, type, depth);
    }
    Symbol head = heads.isEmpty() ? declare(type) : heads.get(random.nextInt(heads.size()));
    List<Term> arguments = new ArrayList<>();
    for (Type rest = head.type; !rest.equals(type); rest = rest.appliedTo(1)) {
      arguments.add(operand(rest.arguments().get(0), scope, depth - 1));
    }
    return Term.apply(head.use.get(), arguments);
  }

  /** A term with numbers, pairs or {@code _fun}, or null to leave the choice to the caller. */
  private Term special(Type type, List<Symbol> scope, int depth) {
    if (type instanceof Type.Numbers && (depth <= 0 || random.nextBoolean())) {
      return new Term.Numeral(random.nextInt(2), Origin.NONE);
    }
    if (type instanceof Type.Pair pair && (depth <= 0 || random.nextBoolean())) {
      return new Term.Pair(
          operand(pair.first(), scope, depth - 1),
          operand(pair.second(), scope, depth - 1),
          Origin.NONE);
    }
    if (type instanceof Type.Arrow && depth > 0 && random.nextInt(5) == 0) {
      return abstraction(type, 1 + random.nextInt(type.arguments().size()), scope, depth - 1);
    }
    if (!type.isGround() || depth <= 0 || scope.isEmpty()) {
      return null;
    }
    Type data = scope.get(random.nextInt(scope.size())).type.target();
    if (data.isGround()) {
      return null;
    }
    Term subject = term(data, scope, depth - 1);
    return data instanceof Type.Pair pair
        ? new Term.Dcons(subject, operand(pair.continuation(), scope, depth - 1), Origin.NONE)
        : new Term.Case(
            subject,
            List.of(operand(O, scope, depth - 1), operand(O, scope, depth - 1)),
            Origin.NONE);
  }

  /**
   * The symbols that give {@code type}: after some arguments if there is depth left, else as they
   * are.
   */
  private static List<Symbol> fitting(List<Symbol> symbols, Type type, int depth) {
    List<Symbol> exact = new ArrayList<>();
    List<Symbol> applied = new ArrayList<>();
    for (Symbol symbol : symbols) {
      for (int given = 0; given <= symbol.type.arguments().size(); given++) {
        if (symbol.type.appliedTo(given).equals(type) && (given == 0 || depth > 0)) {
          (given == 0 ? exact : applied).add(symbol);
        }
      }
    }
    if (depth < 2 || applied.isEmpty()) {
      applied.addAll(exact);
    }
    return applied;
  }
}
