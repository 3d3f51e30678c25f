package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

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
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Branches on a number before a closure captures it, so that the closure holds a constant instead:
 * {@code G (K n)} becomes {@code _case 2 n (G (K 0)) (G (K 1))}.
 */
@SuppressWarnings("ReferenceEquality")
final class CaseSplitting {
  private final TypedScheme scheme;
  private final Budget budget;
  private final Set<String> taken;
  private final TypeWitnesses witnesses;

  /** The variables to take out of each operand, and the selectors that each can stand for. */
  private final IdentityHashMap<Term, Set<Variable>> captured = new IdentityHashMap<>();

  private final Map<Variable, Map<Integer, Term>> selectors = new HashMap<>();
  private final Map<Variable, Term> known = new HashMap<>();

  private CaseSplitting(TypedScheme scheme, Set<String> reserved, Budget budget) {
    this.scheme = scheme;
    this.budget = budget;
    taken = scheme.scheme().names();
    taken.addAll(reserved);
    witnesses = new TypeWitnesses(new FreshNames(taken));
  }

  /** The scheme in which these closures hold no selector; nothing if they hold none already. */
  static Optional<Scheme> of(
      TypedScheme scheme, UnsafeClosures closures, Set<String> reserved, Budget budget) {
    CaseSplitting splitting = new CaseSplitting(scheme, reserved, budget);
    SelectorFlow flow = new SelectorFlow(scheme, closures.levels, budget);
    for (LevelConstraint capture : closures.captures()) {
      Map<Integer, Term> values = flow.at(capture.higher());
      if (!values.isEmpty()) {
        Variable variable = requireNonNull(capture.use()).variable();
        splitting.selectors.put(variable, values);
        splitting
            .captured
            .computeIfAbsent(capture.operand(), key -> new LinkedHashSet<>())
            .add(variable);
      }
    }
    if (splitting.captured.isEmpty()) {
      return Optional.empty();
    }
    List<Rule> rules = scheme.rules().stream().map(splitting::split).toList();
    return Optional.of(
        TypePinning.withWitnesses(
            new Scheme(rules, scheme.scheme().declarations()), splitting.witnesses));
  }

  private Rule split(Rule written) {
    Type type = scheme.typeOf(written);
    Rule rule = written;
    if (type.target().isGround() && !capturedIn(written.body()).isEmpty()) {
      rule = Terms.saturate(written, type, new FreshNames(taken));
    }
    Term body = rule == written ? split(rule.body()) : branch(rule.body());
    return body == written.body()
        ? written
        : new Rule(rule.name(), rule.parameters(), body, rule.origin());
  }

  private Term split(Term term) {
    if (term instanceof Term.Parameter use && known.containsKey(use.variable())) {
      return known.get(use.variable());
    }
    return !term.children().isEmpty() && scheme.typeOf(term).isGround()
        ? branch(term)
        : rebuild(term);
  }

  /** A tree, within a branching on each variable that one of its operands captures. */
  private Term branch(Term tree) {
    Optional<Variable> next =
        capturedIn(tree).stream().filter(v -> !known.containsKey(v)).findFirst();
    if (next.isEmpty()) {
      return rebuild(tree);
    }
    Variable variable = next.get();
    Type type = scheme.typeOf(variable);
    Map<Integer, Term> values = requireNonNull(selectors.get(variable));
    List<Term> branches = new ArrayList<>();
    for (int i = 0; i < type.encodedArguments().size(); i++) {
      Term value = values.get(i);
      if (value != null) {
        known.put(variable, value);
        Term branch = branch(tree);
        branch.forEachSubterm(part -> budget.spend(1));
        branches.add(Terms.copy(branch));
      } else if (values.size() > 1) {
        branches.add(witnesses.of(Type.GROUND));
      }
    }
    known.remove(variable);
    if (values.size() == 1) {
      return branches.get(0);
    }
    Term use = Term.use(variable);
    return type instanceof Type.Numbers
        ? new Term.Case(use, branches, Origin.NONE)
        : Term.apply(use, branches);
  }

  private Term rebuild(Term term) {
    budget.spend(1);
    // A partial `_case` stays one: with its branch picked, it could only be written as a `_fun`.
    if (term instanceof Term.Case choice
        && choice.branches().stream().noneMatch(branch -> branch.origin().isOmitted())
        && choice.scrutinee() instanceof Term.Parameter use
        && known.get(use.variable()) instanceof Term.Numeral numeral
        && numeral.value() < choice.branches().size()) {
      return split(choice.branches().get(numeral.value()));
    }
    List<Term> children = term.children().stream().map(this::split).toList();
    return Terms.withChildren(term, children);
  }

  private Set<Variable> capturedIn(Term term) {
    Set<Variable> variables = new LinkedHashSet<>();
    for (Term child : term instanceof Term.Apply ? Terms.spine(term) : term.children()) {
      variables.addAll(captured.getOrDefault(child, Set.of()));
    }
    return variables;
  }
}
