package hors.theory.inference;

import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the rules whose types a faulty rule might have decided. What is unknown falls to {@code o},
 * so judging their safety would put marks on sound rules while the user types elsewhere.
 */
final class Doubt {
  private final Unifier unifier;
  private final int doubtful;
  private final int clear;
  private final int spread;

  private Doubt(Unifier unifier) {
    this.unifier = unifier;
    doubtful = unifier.freshMark();
    clear = unifier.freshMark();
    spread = unifier.freshMark();
  }

  /** The faulty rules, and those whose type has an unknown part that one of them can see. */
  static BitSet around(BitSet faulty, List<Rule> rules, CallGraph calls, Constraints constraints) {
    Doubt doubt = new Doubt(constraints.unifier);
    for (int i = faulty.nextSetBit(0); i >= 0; i = faulty.nextSetBit(i + 1)) {
      doubt.spread(constraints.ruleCells[i]);
      rules
          .get(i)
          .body()
          .forEachSubterm(
              term -> {
                if (term instanceof Term.Nonterminal || term instanceof Term.Terminal) {
                  doubt.spread(constraints.infer(term));
                }
              });
    }
    calls.undefined().forEach(use -> doubt.spread(constraints.infer(use.nonterminal())));
    BitSet unreliable = (BitSet) faulty.clone();
    for (int i = 0; i < rules.size(); i++) {
      if (doubt.reaches(constraints.ruleCells[i])) {
        unreliable.set(i);
      }
    }
    return unreliable;
  }

  private void spread(Cell cell) {
    Cell root = unifier.find(cell);
    if (root.form == Cell.Form.UNKNOWN) {
      root.mark = doubtful;
    } else if (root.hasParts() && root.mark != spread) {
      root.mark = spread;
      spread(root.left());
      spread(root.right());
    }
  }

  private boolean reaches(Cell cell) {
    Cell root = unifier.find(cell);
    if (root.hasParts() && root.mark != doubtful && root.mark != clear) {
      root.mark = clear;
      if (reaches(root.left()) || reaches(root.right())) {
        root.mark = doubtful;
      }
    }
    return root.mark == doubtful;
  }
}
