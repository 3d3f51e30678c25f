package hors.verification.counterexample;

import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.verification.instance.Instance;
import hors.verification.saturation.Saturation;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;

/** Proves that no node ever appears at a place, with an automaton that rejects any node there. */
final class MissingNodeProof {
  /** One step down the tree, from a node with this terminal. The child counts from 1. */
  record Descent(String terminal, int child) {}

  private MissingNodeProof() {}

  static boolean holdsAt(List<Descent> path, Instance instance, WorkMeter meter) {
    List<TreeAutomaton.Line> lines = new ArrayList<>();
    for (Descent descent : path) {
      TransitionFormula move = new TransitionFormula.Move(descent.child, "q" + (lines.size() + 1));
      lines.add(new TreeAutomaton.Line("q" + lines.size(), descent.terminal, move, Origin.NONE));
    }
    return Saturation.EXACT
        .refute(instance.with(new TreeAutomaton("q0", lines), meter), meter)
        .isEmpty();
  }
}
