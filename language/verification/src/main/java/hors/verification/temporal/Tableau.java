package hors.verification.temporal;

import hors.theory.property.Formula;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ways in which formulas can hold on a path that starts at a node with children. */
final class Tableau {
  /**
   * One way. The sets hold ids of formulas.
   *
   * @param here the formulas with {@code E} at their top that must hold at the node
   * @param next those that must hold from the child on
   * @param postponed the untils that are not fulfilled at the node
   */
  record Branch(BitSet here, BitSet next, BitSet postponed) {
    Branch and(Branch other) {
      return new Branch(
          union(here, other.here), union(next, other.next), union(postponed, other.postponed));
    }

    boolean asksNoMoreThan(Branch other) {
      return and(other).equals(other);
    }
  }

  private static final BitSet NONE = new BitSet();
  private static final List<Branch> HOLDS = List.of(new Branch(NONE, NONE, NONE));

  private final Formula label;
  private final WorkMeter meter;
  private final Map<PathFormula, List<Branch>> known = new HashMap<>();

  /** At a node where {@code label} is the only atom that holds. */
  Tableau(Formula label, WorkMeter meter) {
    this.label = label;
    this.meter = meter;
  }

  List<Branch> ofAll(List<PathFormula> formulas) {
    List<Branch> branches = HOLDS;
    for (PathFormula formula : formulas) {
      branches = both(branches, of(formula));
    }
    return branches;
  }

  private List<Branch> of(PathFormula formula) {
    List<Branch> branches = known.get(formula);
    if (branches == null) {
      branches = expand(formula);
      meter.retain(200L * branches.size());
      known.put(formula, branches);
    }
    return branches;
  }

  private List<Branch> expand(PathFormula formula) {
    return switch (formula.kind) {
      case ATOM -> formula.atom.equals(label) ? HOLDS : List.of();
      case NOT_ATOM -> formula.atom.equals(label) ? List.of() : HOLDS;
      case AND -> ofAll(formula.parts);
      case OR -> formula.parts.stream().map(this::of).reduce(List.of(), this::either);
      case SOME_PATH, NO_PATH -> List.of(new Branch(only(formula), NONE, NONE));
      case NEXT -> List.of(new Branch(NONE, only(formula.right()), NONE));
      case UNTIL ->
          either(
              of(formula.right()),
              both(of(formula.left()), List.of(new Branch(NONE, only(formula), only(formula)))));
      case RELEASE ->
          both(
              of(formula.right()),
              either(of(formula.left()), List.of(new Branch(NONE, only(formula), NONE))));
    };
  }

  private List<Branch> either(List<Branch> left, List<Branch> right) {
    List<Branch> any = new ArrayList<>(left);
    right.forEach(branch -> addUnlessNeedless(branch, any));
    return any;
  }

  private List<Branch> both(List<Branch> left, List<Branch> right) {
    List<Branch> any = new ArrayList<>();
    left.forEach(first -> right.forEach(second -> addUnlessNeedless(first.and(second), any)));
    return any;
  }

  private void addUnlessNeedless(Branch branch, List<Branch> branches) {
    meter.spend(8 + 8 * branches.size());
    if (branches.stream().noneMatch(other -> other.asksNoMoreThan(branch))) {
      branches.removeIf(branch::asksNoMoreThan);
      branches.add(branch);
    }
  }

  static BitSet only(PathFormula formula) {
    BitSet set = new BitSet();
    set.set(formula.id);
    return set;
  }

  private static BitSet union(BitSet first, BitSet second) {
    BitSet union = (BitSet) first.clone();
    union.or(second);
    return union;
  }
}
