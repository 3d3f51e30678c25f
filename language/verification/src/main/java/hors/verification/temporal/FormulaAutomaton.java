package hors.verification.temporal;

import hors.theory.property.Formula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.TypedScheme;
import hors.verification.work.WorkMeter;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A parity automaton that accepts the trees of which a formula holds.
 *
 * @param meanings what each of its states asks, in the terms of the formula
 */
public record FormulaAutomaton(TreeAutomaton automaton, Map<String, StateMeaning> meanings) {
  /** The states that look for some path. */
  public Set<String> searches() {
    return meanings.keySet().stream()
        .filter(state -> meanings.get(state) instanceof StateMeaning.OnSomePath)
        .collect(Collectors.toSet());
  }

  /** Needs a deep stack. */
  public static FormulaAutomaton of(Formula formula, TypedScheme scheme, WorkMeter meter) {
    return StateMerging.of(
        new FormulaTranslation(formula, scheme.terminals(), meter).automaton(), meter);
  }
}
