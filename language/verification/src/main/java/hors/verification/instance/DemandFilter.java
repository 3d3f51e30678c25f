package hors.verification.instance;

import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Leaves out of a set what no state asks of an expression, so that more calls are equal. */
public final class DemandFilter {
  private final Instance instance;
  private final InternedArrays sets;
  private final IntUnaryOperator stateOfMember;
  private final IntPairMap known;

  public DemandFilter(
      Instance instance, InternedArrays sets, IntUnaryOperator stateOfMember, WorkMeter meter) {
    this.instance = instance;
    this.sets = sets;
    this.stateOfMember = stateOfMember;
    known = new IntPairMap(meter);
  }

  public int demandedPart(int set, Expression expression) {
    if (set == InternedArrays.EMPTY || expression.yieldsNumber) {
      return set;
    }
    int part = known.get(set, instance.demand(expression));
    if (part == IntPairMap.ABSENT) {
      int[] states = instance.demandedStates(expression);
      IntList kept = new IntList();
      for (int member : sets.get(set)) {
        if (Arrays.binarySearch(states, stateOfMember.applyAsInt(member)) >= 0) {
          kept.add(member);
        }
      }
      part = sets.intern(kept.toArray());
      known.put(set, instance.demand(expression), part);
    }
    return part;
  }
}
