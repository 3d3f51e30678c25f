package hors.theory.rewrite;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Closed terms of any type that never yield a node: {@code W x1 … xk -> W W1 … Wk}. They fill dummy
 * arguments, and pin types without the declarations that model checkers cannot read.
 */
public final class TypeWitnesses {
  private final FreshNames names;
  private final Set<String> symbols;
  private final Budget budget = new Budget(2_000_000);
  private final Map<Type, String> nameByType = new HashMap<>();
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, Type> types = new HashMap<>();

  /** {@code names} must reserve every name in the scheme. */
  public TypeWitnesses(FreshNames names) {
    this(names, Set.of());
  }

  /** Its parameters avoid these names, for a reader that lets no parameter hide a terminal. */
  TypeWitnesses(FreshNames names, Set<String> symbols) {
    this.names = names;
    this.symbols = symbols;
  }

  /** A new term of exactly this type; {@link TypePinning} adds the rules that it needs. */
  public Term of(Type type) {
    budget.spend(1);
    if (type instanceof Type.Numbers numbers) {
      return new Term.Numeral(numbers.width() - 1, Origin.NONE);
    }
    if (type instanceof Type.Pair pair) {
      return new Term.Pair(of(pair.first()), of(pair.second()), Origin.NONE);
    }
    String name = nameByType.get(type);
    if (name == null) {
      name = names.fresh(type.isGround() ? "Dummy" : "Dummy" + type.order());
      nameByType.put(type, name);
      types.put(name, type);
      FreshNames spare = new FreshNames(symbols);
      List<Variable> parameters =
          IntStream.rangeClosed(1, type.arguments().size())
              .mapToObj(i -> new Variable(spare.fresh("x" + i), Origin.NONE))
              .toList();
      rules.put(name, new Rule(name, parameters, saturate(name, type), Origin.NONE));
    }
    return new Term.Nonterminal(name, Origin.NONE);
  }

  /** Whether the term is the witness of that function or ground type. */
  boolean is(Term term, Type type) {
    return term instanceof Term.Nonterminal mention && mention.name().equals(nameByType.get(type));
  }

  /** A dead rule that gives the non-terminal the arguments of this type. */
  Rule pin(String name, Type type) {
    return new Rule(names.fresh("Pin" + name), List.of(), saturate(name, type), Origin.NONE);
  }

  Map<String, Rule> rules() {
    return rules;
  }

  Map<String, Type> types() {
    return types;
  }

  private Term saturate(String name, Type type) {
    return Term.apply(
        new Term.Nonterminal(name, Origin.NONE), type.arguments().stream().map(this::of).toList());
  }
}
