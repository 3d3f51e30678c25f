package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.inference.TypeCell.Form;
import hors.theory.inference.TypeError.Role;
import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.support.Cancellation;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Applies the typing rules to each declaration and rule, and records the type errors. */
final class TypeConstraints {
  /** An error, with the index of its rule and of the rules that it disagrees with. */
  record RuleError(TypeError error, int rule, int expectedBy, int actualBy) {}

  final Unifier unifier = new Unifier();
  final TypeCell[] ruleCells;
  final Map<String, TypeCell> terminals = new HashMap<>();
  final IdentityHashMap<Object, TypeCell> locals;
  final List<RuleError> ruleErrors = new ArrayList<>();

  private final List<Rule> rules;
  private final CallGraph calls;
  private final TypeCell[] bodyCells;
  private final Map<String, TypeCell> undefined = new HashMap<>();

  /** After one error, the rest of a rule is typed as far as possible, with no further errors. */
  private boolean silent;

  TypeConstraints(List<Rule> rules, CallGraph calls) {
    this.rules = rules;
    this.calls = calls;
    ruleCells = new TypeCell[rules.size()];
    bodyCells = new TypeCell[rules.size()];
    locals = new IdentityHashMap<>(2 * rules.size());
    for (int i = 0; i < rules.size(); i++) {
      unifier.rule = i;
      bodyCells[i] = TypeCell.unknown();
      ruleCells[i] = abstraction(rules.get(i).parameters(), bodyCells[i]);
    }
    unifier.rule = -1;
  }

  /**
   * Adds the declarations, and the rules in that order. Gives the rules that had to be left out.
   */
  BitSet addAll(List<Declaration> declarations, int[] order) {
    if (!rules.isEmpty()) {
      requireGroundStart();
    }
    for (Declaration declaration : declarations) {
      declare(declaration);
    }
    BitSet withErrors = new BitSet();
    for (int rule : order) {
      if (rules.get(rule).body() instanceof Term.Broken || !tryRule(rule)) {
        withErrors.set(rule);
      }
    }
    return withErrors;
  }

  private void requireGroundStart() {
    Rule start = rules.get(0);
    if (!(start.body() instanceof Term.Broken)) {
      silent = false;
      Term symbol = new Term.Nonterminal(start.name(), start.origin());
      unifier.place = start.origin();
      expect(unifier.ground(), ruleCells[0], Role.START, symbol, symbol);
      unifier.commit();
    }
  }

  private void declare(Declaration declaration) {
    silent = false;
    Term symbol = declaration.symbol();
    unifier.place = symbol.origin();
    expect(declared(declaration.type()), infer(symbol), Role.DECLARED, symbol, symbol);
    unifier.commit();
  }

  /** Adds all the constraints of a rule or none, so that its error does not cause others. */
  private boolean tryRule(int index) {
    constrain(index, false);
    if (silent) {
      unifier.rollBack();
    }
    unifier.commit();
    return !silent;
  }

  /**
   * Adds those constraints of a rule with an error that fit, so that an editor has types to show.
   */
  void addWhatFits(int index) {
    constrain(index, true);
    unifier.commit();
  }

  private void constrain(int index, boolean quietly) {
    Cancellation.check();
    silent = quietly;
    unifier.rule = index;
    Term body = rules.get(index).body();
    expect(bodyCells[index], infer(body), Role.BODY, body, body);
  }

  private TypeCell declared(Type type) {
    if (type instanceof Type.Arrow arrow) {
      return unifier.arrow(declared(arrow.argument()), declared(arrow.result()));
    }
    if (type instanceof Type.Pair pair) {
      return unifier.make(Form.PAIR, declared(pair.first()), declared(pair.second()));
    }
    return type instanceof Type.Numbers numbers
        ? unifier.numbers(numbers.width(), true)
        : unifier.ground();
  }

  private TypeCell abstraction(List<Variable> parameters, TypeCell result) {
    TypeCell type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      unifier.place = parameters.get(i).origin();
      TypeCell parameter = TypeCell.unknown();
      locals.put(parameters.get(i), parameter);
      type = unifier.arrow(parameter, type);
    }
    return type;
  }

  TypeCell infer(Term term) {
    if (term instanceof Term.Parameter parameter) {
      return requireNonNull(locals.get(parameter.variable()));
    }
    if (term instanceof Term.Apply apply) {
      return application(apply);
    }
    if (term instanceof Term.Nonterminal nonterminal) {
      int index = calls.indexOf(nonterminal.name());
      return index >= 0
          ? ruleCells[index]
          : undefined.computeIfAbsent(nonterminal.name(), name -> TypeCell.unknown());
    }
    if (term instanceof Term.Terminal terminal) {
      TypeCell cell = terminals.get(terminal.name());
      if (cell == null) {
        cell = TypeCell.unknown();
        cell.restricted = true;
        terminals.put(terminal.name(), cell);
      }
      return cell;
    }
    if (term instanceof Term.Case choice) {
      return choice(choice);
    }
    if (term instanceof Term.Dcons dcons) {
      return destruction(dcons);
    }
    if (term instanceof Term.Broken) {
      term.children().forEach(this::infer);
      return TypeCell.unknown();
    }
    TypeCell cell = construction(term);
    locals.put(term, cell);
    return cell;
  }

  private TypeCell application(Term.Apply apply) {
    TypeCell type = infer(apply.head());
    for (Term argument : apply.arguments()) {
      TypeCell actual = infer(argument);
      unifier.place = apply.origin();
      if (unifier.find(type).form == Form.UNKNOWN) {
        unifier.unify(unifier.arrow(TypeCell.unknown(), TypeCell.unknown()), type);
      }
      TypeCell function = unifier.find(type);
      if (function.form == Form.ARROW) {
        expect(function.left(), actual, Role.ARGUMENT, argument, apply);
        type = function.right();
      } else {
        var clash = new Unifier.Clash(TypeError.Cause.MISMATCH, type, TypeCell.unknown());
        report(clash, type, actual, Role.SURPLUS_ARGUMENT, argument, apply);
        type = TypeCell.unknown();
      }
    }
    return type;
  }

  private TypeCell choice(Term.Case choice) {
    unifier.place = choice.origin();
    TypeCell ground = unifier.ground();
    TypeCell numbers = unifier.numbers(choice.branches().size(), false);
    expect(numbers, infer(choice.scrutinee()), Role.SCRUTINEE, choice.scrutinee(), choice);
    for (Term branch : choice.branches()) {
      expect(ground, infer(branch), Role.BRANCH, branch, choice);
    }
    return ground;
  }

  private TypeCell destruction(Term.Dcons dcons) {
    unifier.place = dcons.origin();
    TypeCell ground = unifier.ground();
    TypeCell pair = unifier.make(Form.PAIR, TypeCell.unknown(), TypeCell.unknown());
    TypeCell continuation = unifier.arrow(pair.left(), unifier.arrow(pair.right(), ground));
    expect(pair, infer(dcons.pair()), Role.PAIR, dcons.pair(), dcons);
    expect(
        continuation, infer(dcons.continuation()), Role.CONTINUATION, dcons.continuation(), dcons);
    return ground;
  }

  private TypeCell construction(Term term) {
    if (term instanceof Term.Fun fun) {
      TypeCell result = TypeCell.unknown();
      TypeCell type = abstraction(fun.parameters(), result);
      expect(result, infer(fun.body()), Role.BODY, fun.body(), fun.body());
      return type;
    }
    if (term instanceof Term.Pair pair) {
      TypeCell first = infer(pair.first());
      TypeCell second = infer(pair.second());
      unifier.place = term.origin();
      return unifier.make(Form.PAIR, first, second);
    }
    unifier.place = term.origin();
    return unifier.numbers(((Term.Numeral) term).value() + 1, false);
  }

  private void expect(TypeCell expected, TypeCell actual, Role role, Term term, Term context) {
    unifier.place = context.origin();
    Unifier.Clash clash = unifier.unify(expected, actual);
    if (clash != null) {
      report(clash, expected, actual, role, term, context);
    }
  }

  private void report(
      Unifier.Clash clash, TypeCell expected, TypeCell actual, Role role, Term term, Term context) {
    if (silent) {
      return;
    }
    silent = true;
    TypeError error =
        new TypeError(
            unifier.rule < 0 ? null : rules.get(unifier.rule),
            clash.cause(),
            role,
            term,
            context,
            TypeResolver.abbreviate(unifier, expected),
            TypeResolver.abbreviate(unifier, actual),
            clash.expected().reason,
            clash.actual().reason);
    ruleErrors.add(
        new RuleError(error, unifier.rule, clash.expected().reasonRule, clash.actual().reasonRule));
  }
}
