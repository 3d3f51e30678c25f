package hors.verification.saturation;

import hors.verification.instance.Instance;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;

/** Types with subtyping. An arrow takes a set of types, all of which its argument must have. */
final class OrderedTypes extends IntersectionTypes {
  private final IntPairMap implications;

  /** A number and a state may be the same atom, since no expression can have both. */
  OrderedTypes(Instance instance, WorkMeter meter) {
    super(Math.max(instance.automaton().stateCount(), instance.widestCase() + 1), 0, meter);
    implications = new IntPairMap(meter);
  }

  /** Whether all that has the type {@code strong} also has the type {@code weak}. */
  boolean isSubtype(int strong, int weak) {
    meter.spend(1);
    if (target(strong) != target(weak)) {
      return false;
    }
    for (int s = strong, w = weak; s != w; s = result(s), w = result(w)) {
      if (!implies(argument(w), argument(s))) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected boolean implies(int known, int needed) {
    if (needed == InternedArrays.EMPTY || known == needed) {
      return true;
    }
    if (known == InternedArrays.EMPTY) {
      return false;
    }
    int[] goals = arrays.get(needed);
    if (isAtom(goals[0])) {
      return arrays.containsAll(known, needed);
    }
    meter.spend(1);
    int answer = implications.get(known, needed);
    if (answer == IntPairMap.ABSENT) {
      answer = 1;
      for (int i = 0; i < goals.length && answer == 1; i++) {
        answer = hasSubtype(known, goals[i]) ? 1 : 0;
      }
      implications.put(known, needed, answer);
    }
    return answer == 1;
  }

  private boolean hasSubtype(int set, int goal) {
    if (arrays.contains(set, goal)) {
      return true;
    }
    for (int type : arrays.get(set)) {
      if (isSubtype(type, goal)) {
        return true;
      }
    }
    return false;
  }

  /** Leaves out the types that follow from another. */
  @Override
  protected int argumentSet(int[] types) {
    if (types.length < 2 || isAtom(types[0])) {
      return arrays.intern(types);
    }
    IntList kept = new IntList();
    for (int i = 0; i < types.length; i++) {
      boolean follows = false;
      for (int j = 0; j < types.length && !follows; j++) {
        follows = j != i && isSubtype(types[j], types[i]);
      }
      if (!follows) {
        kept.add(types[i]);
      }
    }
    return arrays.intern(kept.toArray());
  }
}
