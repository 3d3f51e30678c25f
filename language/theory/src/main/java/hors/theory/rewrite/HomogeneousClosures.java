package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes an operand that takes further arguments as a call of a helper rule with a homogeneous
 * type, even if it breaks the operand rule. The helper takes the free variables first, so one that
 * is lower than a later argument is raised: {@code Raise x} takes a dummy of the order of {@code x}
 * and then acts as {@code x}. This is the step from Paweł Parys, <i>Homogeneity without loss of
 * generality</i> (FSCD 2018).
 */
final class HomogeneousClosures {
  /** A wider number is raised like any other variable, since a branch for each value is long. */
  private static final int WIDEST_SELECTED = 1_000;

  /**
   * {@code λ parameters… . body}, which stands for an operand in the rule {@code owner}.
   *
   * @param free its free variables, with their types
   */
  record Closure(
      String owner,
      Term operand,
      Map<Variable, Type> free,
      List<Variable> parameters,
      Term body,
      Type type) {}

  private final int order;
  private final HelperRules helpers;
  private final TypeWitnesses witnesses;
  private final Budget budget;

  /** InfSat and HOG let no parameter hide a terminal or a rule. */
  private final Set<String> symbols;

  /** What the live rules and their functions return. Other numbers are always literals. */
  private final Set<Type> computed = new HashSet<>();

  HomogeneousClosures(
      TypedScheme scheme, HelperRules helpers, TypeWitnesses witnesses, Budget budget) {
    this.helpers = helpers;
    this.witnesses = witnesses;
    this.budget = budget;
    order = scheme.order();
    symbols = new HashSet<>(scheme.terminals().keySet());
    for (Rule rule : scheme.rules()) {
      symbols.add(rule.name());
      if (scheme.isLive(rule)) {
        computed.add(scheme.typeOf(rule).target());
        rule.body()
            .forEachSubterm(
                term -> {
                  if (term instanceof Term.Fun) {
                    computed.add(scheme.typeOf(term).target());
                  }
                });
      }
    }
  }

  /** A term with the closure's type and meaning. */
  Term of(Closure closure) {
    // Only a `_fun` has variables that are too high for a rule of the scheme's order to take.
    if (closure.type.order() > order
        || closure.free.values().stream().anyMatch(type -> type.order() >= order)) {
      return new Term.Fun(closure.parameters, closure.body, Origin.NONE);
    }
    int least = closure.type.order() - 1;
    Map<Variable, Type> types = new HashMap<>(closure.free);
    List<Type> argumentTypes = closure.type.arguments();
    for (int i = 0; i < closure.parameters.size(); i++) {
      types.put(closure.parameters.get(i), argumentTypes.get(i));
    }
    Map<Variable, Term> passed = new HashMap<>();
    Term body = closure.body;
    for (Variable variable : closure.free.keySet()) {
      passed.put(variable, Term.use(variable));
      if (types.get(variable) instanceof Type.Numbers numbers && selects(numbers, closure)) {
        body = branch(variable, numbers.width(), shortened(body, closure, types));
        passed.put(variable, Term.apply(select(numbers), List.of(Term.use(variable))));
        types.put(variable, selectorType(numbers));
      }
    }
    Map<Variable, List<Term>> dummies = new HashMap<>();
    for (Variable variable : closure.free.keySet()) {
      Type type = requireNonNull(types.get(variable));
      for (; type.order() < least; type = Type.arrow(dummyType(type.order()), type)) {
        budget.spend(1);
        passed.put(variable, Term.apply(raise(type), List.of(passed.get(variable))));
        dummies.computeIfAbsent(variable, key -> new ArrayList<>()).add(0, dummy(type.order()));
      }
      types.put(variable, type);
    }
    body =
        replace(
            body,
            variable -> Term.apply(Term.use(variable), dummies.getOrDefault(variable, List.of())));
    List<Variable> free = byFallingOrder(closure.free.keySet(), types);
    Term helper = define(closure, free, closure.parameters, body, types, closure.type);
    return Term.apply(helper, free.stream().map(v -> requireNonNull(passed.get(v))).toList());
  }

  /**
   * Whether the helper branches on a number instead of raising it. TRecS needs a {@code _case} to
   * reach a literal without a call, which a raised number would not. Branching first is sound only
   * for a number that is never computed, as a computation might not end.
   */
  private boolean selects(Type.Numbers numbers, Closure closure) {
    return numbers.order() < closure.type.order() - 1
        && closure.type.target().isGround()
        && !computed.contains(numbers)
        && numbers.width() <= WIDEST_SELECTED;
  }

  /** {@code n Dummy1 body[0] body[1] …}, where {@code n} is now a selector. */
  private Term branch(Variable number, int width, Term body) {
    List<Term> arguments = new ArrayList<>(List.of(dummy(1)));
    for (int i = 0; i < width; i++) {
      Term literal = new Term.Numeral(i, Origin.NONE);
      arguments.add(
          replace(body, variable -> variable.equals(number) ? literal : Term.use(variable)));
    }
    return Term.apply(Term.use(number), arguments);
  }

  /** The body as one plain call, so that a copy for each branch stays small. */
  private Term shortened(Term body, Closure closure, Map<Variable, Type> types) {
    if (body.children().stream().allMatch(child -> child.children().isEmpty())) {
      return body;
    }
    List<Variable> free = byFallingOrder(Terms.freeVariables(body), types);
    return Term.apply(define(closure, free, List.of(), body, types, Type.GROUND), uses(free));
  }

  private Term define(
      Closure closure,
      List<Variable> free,
      List<Variable> parameters,
      Term body,
      Map<Variable, Type> types,
      Type result) {
    List<Variable> all = Stream.concat(free.stream(), parameters.stream()).toList();
    budget.spend(all.size());
    Type type =
        Type.function(free.stream().map(v -> requireNonNull(types.get(v))).toList(), result);
    String name = helpers.define(closure.owner, closure.operand, all, body, type);
    return new Term.Nonterminal(name, Origin.NONE);
  }

  /** {@code Raise x d y1 … yn -> x y1 … yn}. One larger step would not be homogeneous itself. */
  private Term raise(Type type) {
    List<Variable> parameters = parameters("x", type.arguments().size());
    Term body =
        Term.apply(Term.use(parameters.get(0)), uses(parameters.subList(2, parameters.size())));
    Type raised = Type.arrow(dummyType(type.order()), type);
    String name =
        helpers.define("Raise" + raised.order(), parameters, body, Type.arrow(type, raised));
    return new Term.Nonterminal(name, Origin.NONE);
  }

  /** {@code Select n d y1 … yw -> _case w n y1 … yw}. */
  private Term select(Type.Numbers numbers) {
    List<Variable> parameters = parameters("n", numbers.width());
    List<Term> branches = uses(parameters.subList(2, parameters.size()));
    Term body = new Term.Case(Term.use(parameters.get(0)), branches, Origin.NONE);
    Type type = Type.arrow(numbers, selectorType(numbers));
    String name = helpers.define("Select" + numbers.width(), parameters, body, type);
    return new Term.Nonterminal(name, Origin.NONE);
  }

  private static Type selectorType(Type.Numbers numbers) {
    return Type.arrow(dummyType(1), Type.ofArity(numbers.width()));
  }

  private List<Variable> parameters(String first, int rest) {
    budget.spend(rest);
    List<String> wanted = new ArrayList<>(List.of(first, "d"));
    for (int i = 1; i <= rest; i++) {
      wanted.add("y" + i);
    }
    FreshNames names = new FreshNames(symbols);
    return wanted.stream().map(name -> new Variable(names.fresh(name), Origin.NONE)).toList();
  }

  private Term dummy(int dummyOrder) {
    return witnesses.of(dummyType(dummyOrder));
  }

  private static Type dummyType(int order) {
    return order == 0 ? Type.GROUND : Type.arrow(dummyType(order - 1), Type.GROUND);
  }

  private static List<Variable> byFallingOrder(Set<Variable> variables, Map<Variable, Type> types) {
    Comparator<Variable> rising =
        Comparator.comparingInt(v -> requireNonNull(types.get(v)).order());
    return variables.stream().sorted(Collections.reverseOrder(rising)).toList();
  }

  private Term replace(Term term, Function<Variable, Term> replacement) {
    budget.spend(1);
    if (term instanceof Term.Parameter use) {
      return replacement.apply(use.variable());
    }
    List<Term> children = new ArrayList<>();
    term.children().forEach(child -> children.add(replace(child, replacement)));
    Term replaced = Terms.with(term, children, Origin.NONE);
    List<Term> spine = Terms.spine(replaced);
    return Term.apply(spine.get(0), spine.subList(1, spine.size()));
  }

  private static List<Term> uses(List<Variable> variables) {
    return variables.stream().map(Term::use).toList();
  }
}
