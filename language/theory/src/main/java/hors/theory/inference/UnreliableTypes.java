package hors.theory.inference;

import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the rules whose types may depend on a rule with an error. An unknown type defaults to
 * {@code o}, so checking them for safety would report correct rules while the user types elsewhere.
 */
final class UnreliableTypes {
  private final Unifier unifier;
  private final int unreliableMark;
  private final int clear;
  private final int spread;

  private UnreliableTypes(Unifier unifier) {
    this.unifier = unifier;
    unreliableMark = unifier.freshMark();
    clear = unifier.freshMark();
    spread = unifier.freshMark();
  }

  /** The rules with errors, and those that share an unknown part of a type with one of them. */
  static BitSet around(
      BitSet withErrors, List<Rule> rules, CallGraph calls, TypeConstraints constraints) {
    UnreliableTypes search = new UnreliableTypes(constraints.unifier);
    for (int i = withErrors.nextSetBit(0); i >= 0; i = withErrors.nextSetBit(i + 1)) {
      search.spread(constraints.ruleCells[i]);
      rules
          .get(i)
          .body()
          .forEachSubterm(
              term -> {
                if (term instanceof Term.Nonterminal || term instanceof Term.Terminal) {
                  search.spread(constraints.infer(term));
                }
              });
    }
    calls.undefined().forEach(use -> search.spread(constraints.infer(use.nonterminal())));
    BitSet unreliable = (BitSet) withErrors.clone();
    for (int i = 0; i < rules.size(); i++) {
      if (search.reaches(constraints.ruleCells[i])) {
        unreliable.set(i);
      }
    }
    return unreliable;
  }

  private void spread(TypeCell cell) {
    TypeCell root = unifier.find(cell);
    if (root.form == TypeCell.Form.UNKNOWN) {
      root.mark = unreliableMark;
    } else if (root.hasParts() && root.mark != spread) {
      root.mark = spread;
      spread(root.left());
      spread(root.right());
    }
  }

  private boolean reaches(TypeCell cell) {
    TypeCell root = unifier.find(cell);
    if (root.hasParts() && root.mark != unreliableMark && root.mark != clear) {
      root.mark = clear;
      if (reaches(root.left()) || reaches(root.right())) {
        root.mark = unreliableMark;
      }
    }
    return root.mark == unreliableMark;
  }
}
