package hors.tests;

import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes random well-typed schemes. Equal seeds give equal texts. */
public final class RandomSchemes {
  private static final Type O = Type.GROUND;
  private static final List<Symbol> TERMINALS =
      List.of(
          new Symbol("c", O),
          new Symbol("d", O),
          new Symbol("a", Type.arrow(O, O)),
          new Symbol("b", Type.arrow(O, O)),
          new Symbol("f", Type.function(List.of(O, O), O)),
          new Symbol("g", Type.function(List.of(O, O, O), O)));

  private record Symbol(String name, Type type) {}

  private final Random random;
  private final int order;
  private final boolean keepOperandRule;
  private final boolean withData;
  private final List<Symbol> nonterminals = new ArrayList<>();
  private int variables;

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
  public static String text(long seed, int order, boolean keepOperandRule) {
    return text(new Random(seed), order, keepOperandRule, seed % 2 == 0);
  }

  /** The same, with every choice made by {@code random}. */
  public static String text(Random random, int order, boolean keepOperandRule, boolean withData) {
    return new RandomSchemes(random, order, keepOperandRule, withData).write();
  }

  private String write() {
    nonterminals.add(new Symbol("S", O));
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      declare(type(count == 1 ? order : random.nextInt(order + 1)));
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < nonterminals.size(); i++) {
      Symbol rule = nonterminals.get(i);
      int arity = rule.type.arguments().size();
      int written = arity > 0 && i < 12 && random.nextInt(6) == 0 ? arity - 1 : arity;
      out.append(rule.name)
          .append(abstraction(rule.type, written, List.of(), i < 12 ? 3 : 1))
          .append(".\n");
    }
    return out.toString();
  }

  private Symbol declare(Type type) {
    nonterminals.add(new Symbol("N" + nonterminals.size(), type));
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

  private String abstraction(Type type, int written, List<Symbol> outer, int depth) {
    List<Symbol> scope = new ArrayList<>(outer);
    StringBuilder out = new StringBuilder();
    for (Type argument : type.arguments().subList(0, written)) {
      scope.add(new Symbol("x" + variables++, argument));
      out.append(' ').append(scope.get(scope.size() - 1).name);
    }
    return out + " -> " + term(type.appliedTo(written), scope, depth);
  }

  private String operand(Type type, List<Symbol> scope, int depth) {
    int least = keepOperandRule ? type.order() : 0;
    return group(term(type, scope.stream().filter(v -> v.type.order() >= least).toList(), depth));
  }

  private static String group(String term) {
    return term.contains(" ") ? "(" + term + ")" : term;
  }

  private String term(Type type, List<Symbol> scope, int depth) {
    String special = withData ? special(type, scope, depth) : "";
    if (!special.isEmpty()) {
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
    StringBuilder out = new StringBuilder(head.name);
    for (Type rest = head.type; !rest.equals(type); rest = rest.appliedTo(1)) {
      out.append(' ').append(operand(rest.arguments().get(0), scope, depth - 1));
    }
    return out.toString();
  }

  private String special(Type type, List<Symbol> scope, int depth) {
    if (type instanceof Type.Numbers && (depth <= 0 || random.nextBoolean())) {
      return Integer.toString(random.nextInt(2));
    }
    if (type instanceof Type.Pair pair && (depth <= 0 || random.nextBoolean())) {
      return "("
          + operand(pair.first(), scope, depth - 1)
          + ", "
          + operand(pair.second(), scope, depth - 1)
          + ")";
    }
    if (type instanceof Type.Arrow && depth > 0 && random.nextInt(5) == 0) {
      return "_fun"
          + abstraction(type, 1 + random.nextInt(type.arguments().size()), scope, depth - 1);
    }
    if (!type.isGround() || depth <= 0 || scope.isEmpty()) {
      return "";
    }
    Type data = scope.get(random.nextInt(scope.size())).type.target();
    if (data.isGround()) {
      return "";
    }
    String subject = group(term(data, scope, depth - 1));
    return data instanceof Type.Pair pair
        ? "_dcons " + subject + " " + operand(pair.continuation(), scope, depth - 1)
        : "_case 2 "
            + subject
            + " "
            + operand(O, scope, depth - 1)
            + " "
            + operand(O, scope, depth - 1);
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
