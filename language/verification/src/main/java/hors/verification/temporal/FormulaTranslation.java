package hors.verification.temporal;

import hors.theory.property.Acceptance;
import hors.theory.property.Formula;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.type.Type;
import hors.verification.temporal.PathFormula.Kind;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Builds the states that a formula's automaton can reach. {@code E f} is a Büchi automaton that
 * picks a child at each node, and starts the automata of the {@code E} formulas inside it where
 * they must hold. "No path satisfies f" is its dual, and the whole formula is that for its
 * negation.
 */
final class FormulaTranslation {
  private static final int NOTHING = -1;

  /**
   * Some path, or none, satisfies all the formulas.
   *
   * @param awaited the untils are awaited in turn; the state is accepting when all have come
   */
  private record State(boolean isExistential, BitSet formulas, int awaited) {}

  /** Terminals that the formula does not tell apart have the same one. */
  private record Label(Formula atom, int arity) {}

  private final Formula whole;
  private final NegationNormalForm forms;
  private final Map<String, Type> terminals;
  private final WorkMeter meter;
  private final Map<Formula, Tableau> tableaux = new HashMap<>();
  private final Map<State, String> names = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private final Map<String, StateMeaning> meanings = new HashMap<>();

  FormulaTranslation(Formula whole, Map<String, Type> terminals, WorkMeter meter) {
    this.whole = whole;
    this.terminals = terminals;
    this.meter = meter;
    forms = new NegationNormalForm(terminals.keySet());
  }

  FormulaAutomaton automaton() {
    String initial = name(start(false, forms.of(whole, false)), whole);
    Map<Label, List<String>> labels = labels();
    List<TreeAutomaton.Line> lines = new ArrayList<>();
    Map<String, Integer> priorities = new HashMap<>();
    Map<String, Boolean> missingNodes = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      String name = name(state, whole);
      Formula promise =
          meanings.get(name) instanceof StateMeaning.OnSomePath search ? search.promise() : whole;
      priorities.put(name, (state.awaited == NOTHING ? 2 : 1) + (state.isExistential ? 0 : 1));
      missingNodes.put(name, acceptsForEver(state, Formula.Constant.BOTTOM));
      labels.forEach(
          (label, ofLabel) -> {
            TransitionFormula formula = transition(state, label, promise);
            meter.retain(100L * ofLabel.size());
            ofLabel.forEach(
                each -> lines.add(new TreeAutomaton.Line(name, each, formula, Origin.NONE)));
          });
    }
    return new FormulaAutomaton(
        new TreeAutomaton(initial, lines, new Acceptance(priorities, missingNodes)), meanings);
  }

  private Map<Label, List<String>> labels() {
    Map<Label, List<String>> labels = new LinkedHashMap<>();
    for (Map.Entry<String, Type> terminal : new TreeMap<>(terminals).entrySet()) {
      int arity = terminal.getValue().arguments().size();
      Formula atom = new Formula.Terminal(terminal.getKey());
      Formula other = arity == 0 ? Formula.Constant.LEAF : Formula.Constant.TRUE;
      labels
          .computeIfAbsent(
              new Label(forms.mentions(atom) ? atom : other, arity), key -> new ArrayList<>())
          .add(terminal.getKey());
    }
    return labels;
  }

  private State start(boolean isExistential, PathFormula formula) {
    BitSet formulas = conjuncts(Tableau.only(formula));
    int firstUntil =
        formulas.stream()
            .filter(id -> forms.withId(id).kind == Kind.UNTIL)
            .findFirst()
            .orElse(NOTHING);
    return new State(isExistential, formulas, firstUntil);
  }

  /**
   * The same demand as a set without conjunctions, a lone {@code E}, or what a release in it
   * implies.
   */
  private BitSet conjuncts(BitSet formulas) {
    PathFormula first = forms.withId(formulas.nextSetBit(0));
    if (formulas.cardinality() == 1 && first.kind == Kind.SOME_PATH) {
      return conjuncts(Tableau.only(first.right()));
    }
    BitSet flat = new BitSet();
    for (PathFormula formula : listed(formulas)) {
      (formula.kind == Kind.AND ? formula.parts : List.of(formula))
          .forEach(part -> flat.set(part.id));
    }
    for (PathFormula formula : listed(flat)) {
      if (formula.kind == Kind.RELEASE) {
        PathFormula implied = formula.right();
        (implied.kind == Kind.AND ? implied.parts : List.of(implied))
            .forEach(part -> flat.clear(part.id));
      }
    }
    return flat;
  }

  private List<PathFormula> listed(BitSet formulas) {
    return formulas.stream().mapToObj(forms::withId).toList();
  }

  private String name(State state, Formula promise) {
    String name = names.get(state);
    if (name == null) {
      meter.retain(500);
      name = "q" + states.size();
      names.put(state, name);
      states.add(state);
      meanings.put(
          name,
          state.isExistential
              ? new StateMeaning.OnSomePath(promise)
              : new StateMeaning.OnEveryPath(
                  listed(state.formulas).stream().map(this::writtenNegation).distinct().toList()));
    }
    return name;
  }

  private Formula writtenNegation(PathFormula formula) {
    return Objects.requireNonNullElse(formula.writtenNegation, whole);
  }

  private boolean acceptsForEver(State state, Formula place) {
    return listed(state.formulas).stream().allMatch(each -> each.holdsForEverAt(place))
        == state.isExistential;
  }

  /** Written for an existential state; for the other kind, "and" and "or" change places. */
  private TransitionFormula transition(State state, Label label, Formula promise) {
    if (label.arity == 0) {
      return acceptsForEver(state, label.atom) ? TransitionFormula.TRUE : TransitionFormula.FALSE;
    }
    boolean some = state.isExistential;
    Tableau tableau = tableaux.computeIfAbsent(label.atom, atom -> new Tableau(atom, meter));
    List<TransitionFormula> ways = new ArrayList<>();
    for (Tableau.Branch branch : tableau.ofAll(listed(state.formulas))) {
      meter.spend(16 + label.arity);
      meter.retain(100 + 40L * label.arity);
      List<TransitionFormula> parts = new ArrayList<>();
      for (PathFormula inner : listed(branch.here())) {
        boolean isExistential = some == (inner.kind == Kind.SOME_PATH);
        Formula negation = writtenNegation(inner);
        Formula promised = some ? NegationNormalForm.negation(negation) : negation;
        parts.add(transition(start(isExistential, inner.right()), label, promised));
      }
      if (!branch.next().isEmpty()) {
        int awaited = branch.postponed().nextSetBit(Math.max(0, state.awaited));
        String next = name(new State(some, conjuncts(branch.next()), awaited), promise);
        parts.add(
            joined(
                !some,
                IntStream.rangeClosed(1, label.arity)
                    .<TransitionFormula>mapToObj(child -> new TransitionFormula.Move(child, next))
                    .toList()));
      }
      ways.add(joined(some, parts));
    }
    return joined(!some, ways);
  }

  private static TransitionFormula joined(boolean isAnd, List<TransitionFormula> parts) {
    TransitionFormula neutral = isAnd ? TransitionFormula.TRUE : TransitionFormula.FALSE;
    TransitionFormula decisive = isAnd ? TransitionFormula.FALSE : TransitionFormula.TRUE;
    if (parts.contains(decisive)) {
      return decisive;
    }
    List<TransitionFormula> kept = parts.stream().filter(part -> !part.equals(neutral)).toList();
    if (kept.size() == 1) {
      return kept.get(0);
    }
    return isAnd ? new TransitionFormula.And(kept) : new TransitionFormula.Or(kept);
  }
}
