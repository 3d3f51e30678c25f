package hors.theory.specialisation;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Makes the rule of one instance: the callee's body with the patterns put in. In a written rule, a
 * term that comes out as it went in is the same object, so its text can be kept.
 */
@SuppressWarnings("ReferenceEquality")
final class PartialEvaluator {
  private final SpecialisationPass pass;
  private final TypedScheme scheme;
  private final SpecialisationPass.Named named;
  private final Callee callee;
  private final boolean original;
  private final FreshNames names;
  private final List<Variable> parameters = new ArrayList<>();
  private final Map<Variable, PartialValue> values = new HashMap<>();

  PartialEvaluator(SpecialisationPass pass, SpecialisationPass.Named named) {
    this.pass = pass;
    this.named = named;
    scheme = pass.callees.scheme;
    callee = named.instance().callee();
    original = named.instance().isOriginal();
    names = new FreshNames(pass.symbols);
  }

  Rule rule() {
    if (original) {
      if (!pass.scope.whole() && callsNoStaticSlot()) {
        Terms.mentions(callee.body).forEach(m -> pass.call(pass.callees.of(m.name()), List.of()));
        return callee.rule;
      }
      new Scheme(List.of(callee.rule)).names().forEach(names::fresh);
    }
    List<PartialValue> unwritten = new ArrayList<>();
    for (int i = 0; i < named.instance().patterns().size(); i++) {
      PartialValue value = bind(named.instance().patterns().get(i));
      if (i < callee.parameters.size()) {
        values.put(callee.parameters.get(i), value);
      } else {
        unwritten.add(value);
      }
    }
    Term body = withoutTrailing(evaluate(callee.body, unwritten), unwritten);
    body = reuse(callee.body, body);
    return original && body == callee.body && parameters.equals(callee.parameters)
        ? callee.rule
        : new Rule(named.name(), List.copyOf(parameters), body, callee.rule.origin());
  }

  private boolean callsNoStaticSlot() {
    return Terms.mentions(callee.body).stream()
        .flatMap(mention -> pass.callees.of(mention.name()).slots.stream())
        .peek(slot -> pass.budget.spend(1))
        .allMatch(slot -> slot.binding == ParameterSlot.Binding.DYNAMIC);
  }

  /** The value of a pattern, with a new parameter for each of its holes. */
  private PartialValue bind(ArgumentPattern pattern) {
    if (pattern instanceof ArgumentPattern.Known known) {
      return new PartialValue.Closure(
          known.head(), known.arguments().stream().map(this::bind).toList(), known.type());
    }
    if (!(pattern instanceof ArgumentPattern.Hole hole)) {
      return PartialValue.Absent.INSTANCE;
    }
    int index = parameters.size();
    parameters.add(
        original && index < callee.parameters.size()
            ? callee.parameters.get(index)
            : new Variable(names.fresh(named.parameters().get(index)), Origin.NONE));
    return PartialValue.Residual.of(parameters.get(index), hole.type());
  }

  /** Leaves off again the parameters that were not written, if the body only passes them on. */
  private Term withoutTrailing(Term body, List<PartialValue> unwritten) {
    List<Term> spine = Terms.spine(body);
    int size = spine.size();
    for (int i = unwritten.size() - 1;
        i >= 0
            && size > 1
            && unwritten.get(i) instanceof PartialValue.Residual
            && spine.get(size - 1) instanceof Term.Parameter use
            && use.variable() == parameters.get(parameters.size() - 1);
        i--) {
      parameters.remove(parameters.size() - 1);
      size--;
    }
    return size == spine.size()
        ? body
        : Term.apply(spine.get(0), List.copyOf(spine.subList(1, size)));
  }

  /** The term with further arguments, as a term of the result. */
  private Term evaluate(Term term, List<PartialValue> rest) {
    pass.budget.spend(1);
    if (term instanceof Term.Apply || term instanceof Term.Case || term instanceof Term.Dcons) {
      List<Term> children = term.children();
      List<PartialValue> arguments = valuesOf(children.subList(1, children.size()));
      arguments.addAll(rest);
      return reuse(term, evaluate(children.get(0), arguments));
    }
    if (term instanceof Term.Parameter use) {
      return reuse(term, call(valueOf(use.variable()), rest, true));
    }
    boolean whole = pass.scope.whole();
    if (!whole && staysInPlace(term)) {
      return apply(inPlace(term), scheme.typeOf(term), rest);
    }
    return reuse(term, call(closure(term), rest, whole));
  }

  /** A copy may pick the branch of a partial {@code _case}, which would leave a {@code _fun}. */
  private boolean staysInPlace(Term term) {
    return term instanceof Term.Pair
        || (term instanceof Term.Fun fun && (original || !fun.isPartialCase()));
  }

  private Term inPlace(Term term) {
    if (!(term instanceof Term.Fun fun)) {
      return with(term, term.children().stream().map(part -> evaluate(part, List.of())).toList());
    }
    List<Variable> variables = new ArrayList<>();
    for (Variable written : fun.parameters()) {
      Variable variable =
          original
              ? written
              : new Variable(
                  names.fresh(written.name()),
                  written.origin().isOmitted() ? written.origin() : Origin.NONE);
      values.put(written, PartialValue.Residual.of(variable, scheme.typeOf(written)));
      variables.add(variable);
    }
    Term body = evaluate(fun.body(), List.of());
    return original && body == fun.body() ? fun : new Term.Fun(variables, body, fun.origin());
  }

  private Term with(Term old, List<Term> children) {
    return reuse(old, Terms.with(old, children, Origin.NONE));
  }

  private List<PartialValue> valuesOf(List<Term> terms) {
    List<PartialValue> result = new ArrayList<>();
    terms.forEach(term -> result.add(valueOf(term)));
    return result;
  }

  private PartialValue valueOf(Variable variable) {
    return requireNonNull(values.get(variable));
  }

  private PartialValue valueOf(Term term) {
    pass.budget.spend(1);
    Type type = scheme.typeOf(term);
    Supplier<Term> code = () -> evaluate(term, List.of());
    if (term instanceof Term.Parameter use) {
      PartialValue value = valueOf(use.variable());
      return value instanceof PartialValue.Residual known
          ? new PartialValue.Residual(code, type, known.name())
          : value;
    }
    if (type.isGround()) {
      return new PartialValue.Residual(code, type, null);
    }
    List<Term> spine = Terms.spine(term);
    PartialValue head =
        spine.get(0) instanceof Term.Parameter ? valueOf(spine.get(0)) : closure(spine.get(0));
    if (head instanceof PartialValue.Absent) {
      return head;
    }
    PartialValue.Closure start =
        head instanceof PartialValue.Closure known
            ? known
            : new PartialValue.Closure(ClosureHead.Builtin.APPLY, List.of(head), type);
    List<PartialValue> arguments = new ArrayList<>(start.arguments());
    arguments.addAll(valuesOf(spine.subList(1, spine.size())));
    return new PartialValue.Closure(start.head(), arguments, type, code);
  }

  /** A head other than a variable. */
  private PartialValue.Closure closure(Term head) {
    Type type = scheme.typeOf(head);
    if (head instanceof Term.Nonterminal mention) {
      return new PartialValue.Closure(pass.callees.of(mention.name()), List.of(), type);
    }
    if (head instanceof Term.Terminal terminal) {
      return new PartialValue.Closure(new ClosureHead.Terminal(terminal.name()), List.of(), type);
    }
    if (head instanceof Term.Numeral numeral) {
      return new PartialValue.Closure(new ClosureHead.Numeral(numeral.value()), List.of(), type);
    }
    if (head instanceof Term.Fun fun) {
      Callee lifted = pass.callees.of(fun, callee.rule);
      List<Variable> free =
          lifted.parameters.subList(0, lifted.parameters.size() - fun.parameters().size());
      pass.budget.spend(free.size());
      return new PartialValue.Closure(lifted, free.stream().map(this::valueOf).toList(), type);
    }
    return new PartialValue.Closure(ClosureHead.Builtin.PAIR, valuesOf(head.children()), type);
  }

  /** A value with further arguments. With {@code select}, a number or a projection picks one. */
  private Term call(PartialValue value, List<PartialValue> rest, boolean select) {
    if (value instanceof PartialValue.Residual residual) {
      return apply(residual.term().get(), residual.type(), rest);
    }
    PartialValue.Closure closure = (PartialValue.Closure) value;
    List<PartialValue> all = new ArrayList<>(closure.arguments());
    all.addAll(rest);
    ClosureHead head = closure.head();
    if (head instanceof Callee target) {
      int picked = target.projection();
      return select && picked >= 0 && all.size() >= target.parameters.size()
          ? call(all.get(picked), all.subList(target.parameters.size(), all.size()), true)
          : callInstance(target, all);
    }
    if (head instanceof ClosureHead.Terminal terminal) {
      return Term.apply(new Term.Terminal(terminal.name(), Origin.NONE), terms(all));
    }
    if (head instanceof ClosureHead.Numeral numeral) {
      return select && numeral.value() < all.size()
          ? term(all.get(numeral.value()))
          : apply(new Term.Numeral(numeral.value(), Origin.NONE), closure.type(), all);
    }
    if (head == ClosureHead.Builtin.APPLY) {
      return call(all.get(0), all.subList(1, all.size()), true);
    }
    return all.size() == 2
        ? new Term.Pair(term(all.get(0)), term(all.get(1)), Origin.NONE)
        : call(all.get(2), all.subList(0, 2), true);
  }

  private Term callInstance(Callee target, List<PartialValue> arguments) {
    // A rule that gives a number or a pair takes the branches or the continuation only if asked to.
    int arity = target.arguments.size();
    boolean takesAll =
        pass.scope.whole()
            || (target.slots.size() > arity
                && target.slots.get(arity).binding == ParameterSlot.Binding.STATIC);
    int taken = takesAll ? arguments.size() : Math.min(arity, arguments.size());
    SpecialisationPass.Call call = pass.call(target, arguments.subList(0, taken));
    Term made = Term.apply(new Term.Nonterminal(call.name(), Origin.NONE), terms(call.arguments()));
    return apply(made, target.type.target(), arguments.subList(taken, arguments.size()));
  }

  /** A term of the result applied to arguments, of which the last may take its data apart. */
  private Term apply(Term head, Type type, List<PartialValue> arguments) {
    if (arguments.isEmpty()) {
      return head;
    }
    List<Term> terms = terms(arguments);
    int arity = Math.min(type.arguments().size(), terms.size());
    Term applied = Term.apply(head, terms.subList(0, arity));
    if (arity == terms.size()) {
      return applied;
    }
    return type.target() instanceof Type.Pair
        ? new Term.Dcons(applied, terms.get(arity), Origin.NONE)
        : new Term.Case(applied, terms.subList(arity, terms.size()), Origin.NONE);
  }

  private List<Term> terms(List<PartialValue> arguments) {
    return arguments.stream().map(this::term).toList();
  }

  private Term term(PartialValue value) {
    pass.budget.spend(1);
    return value instanceof PartialValue.Closure closure && closure.inPlace() != null
        ? closure.inPlace().get()
        : call(value, List.of(), true);
  }

  /** The old term if the new one is the same; else the new one, at the old one's place. */
  private Term reuse(Term old, Term made) {
    if (original && Terms.isSameAtTop(old, made)) {
      return old;
    }
    boolean sameForm = old.getClass() == made.getClass() && made.origin() == Origin.NONE;
    return sameForm
            && (made instanceof Term.Apply || old.children().size() == made.children().size())
        ? Terms.with(made, made.children(), old.origin())
        : made;
  }
}
