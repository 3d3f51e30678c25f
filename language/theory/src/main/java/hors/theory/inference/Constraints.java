package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.inference.Cell.Form;
import hors.theory.inference.TypeError.Role;
import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.support.Cancellation;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The typing rules: states what each declaration and rule demands, and notes what does not fit. */
final class Constraints {
  /** An error, with the index of its rule and of the rules that it disagrees with. */
  record Fault(TypeError error, int rule, int expectedBy, int actualBy) {}

  final Unifier unifier = new Unifier();
  final Cell[] ruleCells;
  final Map<String, Cell> terminals = new HashMap<>();
  final IdentityHashMap<Object, Cell> locals;
  final List<Fault> faults = new ArrayList<>();

  private final List<Rule> rules;
  private final CallGraph calls;
  private final Cell[] bodyCells;
  private final Map<String, Cell> undefined = new HashMap<>();

  /** After one fault, the rest of a rule is typed as far as it goes, in silence. */
  private boolean silent;

  Constraints(List<Rule> rules, CallGraph calls) {
    this.rules = rules;
    this.calls = calls;
    ruleCells = new Cell[rules.size()];
    bodyCells = new Cell[rules.size()];
    locals = new IdentityHashMap<>(2 * rules.size());
    for (int i = 0; i < rules.size(); i++) {
      unifier.rule = i;
      bodyCells[i] = Cell.unknown();
      ruleCells[i] = abstraction(rules.get(i).parameters(), bodyCells[i]);
    }
    unifier.rule = -1;
  }

  void requireGroundStart() {
    Rule start = rules.get(0);
    if (!(start.body() instanceof Term.Broken)) {
      silent = false;
      Term symbol = new Term.Nonterminal(start.name(), start.origin());
      unifier.place = start.origin();
      expect(unifier.ground(), ruleCells[0], Role.START, symbol, symbol);
      unifier.commit();
    }
  }

  void declare(Declaration declaration) {
    silent = false;
    Term symbol = declaration.symbol();
    unifier.place = symbol.origin();
    expect(declared(declaration.type()), infer(symbol), Role.DECLARED, symbol, symbol);
    unifier.commit();
  }

  /** Adds all the demands of a rule, or none of them, so that its fault does not spread. */
  boolean tryRule(int index) {
    constrain(index, false);
    if (silent) {
      unifier.rollBack();
    }
    unifier.commit();
    return !silent;
  }

  /** Adds whatever fits of a faulty rule, to give an editor types to show. */
  void salvageRule(int index) {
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

  private Cell declared(Type type) {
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

  private Cell abstraction(List<Variable> parameters, Cell result) {
    Cell type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      unifier.place = parameters.get(i).origin();
      Cell parameter = Cell.unknown();
      locals.put(parameters.get(i), parameter);
      type = unifier.arrow(parameter, type);
    }
    return type;
  }

  Cell infer(Term term) {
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
          : undefined.computeIfAbsent(nonterminal.name(), name -> Cell.unknown());
    }
    if (term instanceof Term.Terminal terminal) {
      Cell cell = terminals.get(terminal.name());
      if (cell == null) {
        cell = Cell.unknown();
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
      return Cell.unknown();
    }
    Cell cell = construction(term);
    locals.put(term, cell);
    return cell;
  }

  private Cell application(Term.Apply apply) {
    Cell type = infer(apply.head());
    for (Term argument : apply.arguments()) {
      Cell actual = infer(argument);
      unifier.place = apply.origin();
      if (unifier.find(type).form == Form.UNKNOWN) {
        unifier.unify(unifier.arrow(Cell.unknown(), Cell.unknown()), type);
      }
      Cell function = unifier.find(type);
      if (function.form == Form.ARROW) {
        expect(function.left(), actual, Role.ARGUMENT, argument, apply);
        type = function.right();
      } else {
        var clash = new Unifier.Clash(TypeError.Cause.MISMATCH, type, Cell.unknown());
        report(clash, type, actual, Role.SURPLUS_ARGUMENT, argument, apply);
        type = Cell.unknown();
      }
    }
    return type;
  }

  private Cell choice(Term.Case choice) {
    unifier.place = choice.origin();
    Cell ground = unifier.ground();
    Cell numbers = unifier.numbers(choice.branches().size(), false);
    expect(numbers, infer(choice.scrutinee()), Role.SCRUTINEE, choice.scrutinee(), choice);
    for (Term branch : choice.branches()) {
      expect(ground, infer(branch), Role.BRANCH, branch, choice);
    }
    return ground;
  }

  private Cell destruction(Term.Dcons dcons) {
    unifier.place = dcons.origin();
    Cell ground = unifier.ground();
    Cell pair = unifier.make(Form.PAIR, Cell.unknown(), Cell.unknown());
    Cell continuation = unifier.arrow(pair.left(), unifier.arrow(pair.right(), ground));
    expect(pair, infer(dcons.pair()), Role.PAIR, dcons.pair(), dcons);
    expect(
        continuation, infer(dcons.continuation()), Role.CONTINUATION, dcons.continuation(), dcons);
    return ground;
  }

  private Cell construction(Term term) {
    if (term instanceof Term.Fun fun) {
      Cell result = Cell.unknown();
      Cell type = abstraction(fun.parameters(), result);
      expect(result, infer(fun.body()), Role.BODY, fun.body(), fun.body());
      return type;
    }
    if (term instanceof Term.Pair pair) {
      Cell first = infer(pair.first());
      Cell second = infer(pair.second());
      unifier.place = term.origin();
      return unifier.make(Form.PAIR, first, second);
    }
    unifier.place = term.origin();
    return unifier.numbers(((Term.Numeral) term).value() + 1, false);
  }

  private void expect(Cell expected, Cell actual, Role role, Term term, Term context) {
    unifier.place = context.origin();
    Unifier.Clash clash = unifier.unify(expected, actual);
    if (clash != null) {
      report(clash, expected, actual, role, term, context);
    }
  }

  private void report(
      Unifier.Clash clash, Cell expected, Cell actual, Role role, Term term, Term context) {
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
            Resolver.sketch(unifier, expected),
            Resolver.sketch(unifier, actual),
            clash.expected().reason,
            clash.actual().reason);
    faults.add(
        new Fault(error, unifier.rule, clash.expected().reasonRule, clash.actual().reasonRule));
  }
}
