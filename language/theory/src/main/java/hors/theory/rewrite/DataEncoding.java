package hors.theory.rewrite;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the numbers and pairs of some types as the functions that they stand for. */
final class DataEncoding {
  private record Choice(int value, int width) {}

  private final TypedScheme scheme;
  private final Set<Type> types;
  private final Budget budget;
  private final Set<String> taken;
  private final FreshNames names;
  private final TypeWitnesses witnesses;
  private final Map<Choice, String> numbers = new HashMap<>();
  private final List<Rule> added = new ArrayList<>();

  private DataEncoding(TypedScheme scheme, Set<Type> types, Set<String> reserved, Budget budget) {
    this.scheme = scheme;
    this.types = types;
    this.budget = budget;
    taken = scheme.scheme().names();
    taken.addAll(reserved);
    names = new FreshNames(taken);
    witnesses = new TypeWitnesses(names);
  }

  /** The scheme must declare no non-terminal, since their types change. */
  static Scheme of(TypedScheme scheme, Set<Type> types, Set<String> reserved, Budget budget) {
    DataEncoding encoding = new DataEncoding(scheme, types, reserved, budget);
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : scheme.rules()) {
      rules.add(Terms.withBody(rule, encoding.encode(rule.body())));
    }
    rules.addAll(encoding.added);
    return TypePinning.withWitnesses(
        new Scheme(rules, scheme.scheme().declarations()), encoding.witnesses);
  }

  private Term encode(Term term) {
    budget.spend(1);
    if (term instanceof Term.Fun fun && isEncodedPartialCase(fun)) {
      List<Term> written = fun.writtenOperands().stream().map(this::encode).toList();
      return Term.apply(written.get(0), written.subList(1, written.size()));
    }
    List<Term> parts = new ArrayList<>();
    term.children().forEach(child -> parts.add(encode(child)));
    boolean takesApart = term instanceof Term.Case || term instanceof Term.Dcons;
    Type type = scheme.typeOf(takesApart ? term.children().get(0) : term);
    if (!types.contains(type)) {
      return Terms.withChildren(term, parts);
    }
    if (takesApart) {
      int arity = type.encodedArguments().size();
      while (parts.size() <= arity) {
        parts.add(witnesses.of(Type.GROUND));
      }
      return Term.apply(parts.get(0), parts.subList(1, parts.size()));
    }
    if (term instanceof Term.Numeral numeral) {
      Choice choice = new Choice(numeral.value(), ((Type.Numbers) type).width());
      return new Term.Nonterminal(numbers.computeIfAbsent(choice, this::number), Origin.NONE);
    }
    return term instanceof Term.Pair
        ? Term.apply(new Term.Nonterminal(pair(), Origin.NONE), parts)
        : Terms.withChildren(term, parts);
  }

  /** Such a {@code _case} becomes a partial application, which needs no {@code _fun}. */
  private boolean isEncodedPartialCase(Term.Fun fun) {
    return fun.isPartialCase()
        && fun.body() instanceof Term.Case choice
        && scheme.typeOf(choice.scrutinee()) instanceof Type.Numbers numbers
        && types.contains(numbers)
        && numbers.width() == choice.branches().size();
  }

  private String number(Choice choice) {
    List<Variable> branches = variables(choice.width);
    return add(
        "Num" + choice.value + "of" + choice.width, branches, Term.use(branches.get(choice.value)));
  }

  /** Each pair has a rule of its own, so that what one holds raises no other. */
  private String pair() {
    List<Variable> all = variables(3);
    return add(
        "Pair",
        all,
        Term.apply(Term.use(all.get(2)), List.of(Term.use(all.get(0)), Term.use(all.get(1)))));
  }

  private String add(String wanted, List<Variable> parameters, Term body) {
    String name = names.fresh(wanted);
    added.add(new Rule(name, parameters, body, Origin.NONE));
    return name;
  }

  private List<Variable> variables(int count) {
    budget.spend(count);
    FreshNames spare = new FreshNames(taken);
    return IntStream.range(0, count)
        .mapToObj(i -> new Variable(spare.fresh("x" + i), Origin.NONE))
        .toList();
  }
}
